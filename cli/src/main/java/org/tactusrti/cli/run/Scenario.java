package org.tactusrti.cli.run;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devs.statistics.Replications;

/**
 * All that decides a run's trace and results, wherever its models run.
 *
 * @param until the end time, or infinity to run until every model is passive
 */
public record Scenario(ModelClass model, long seed, double until, boolean traced) {

  /** Runs it in this process, and tells {@code progress} the simulated time. */
  public Outcome run(Consumer<Event> trace, DoubleConsumer progress) {
    Simulator.Builder options = Simulator.of(model.load().get()).seed(seed);
    try (Simulator simulator = (traced ? options.trace(trace) : options).start()) {
      while (simulator.next().time() <= until && simulator.step()) {
        progress.accept(simulator.time());
      }
      return simulator.finish(Double.isFinite(until) ? until : simulator.time());
    } catch (LinkageError | OutOfMemoryError e) {
      throw failure(e);
    }
  }

  /** Runs it so many times in this process, and tells {@code progress} how many are done. */
  Replications replicate(int count, DoubleConsumer progress) {
    Supplier<Model> models = model.load();
    AtomicInteger made = new AtomicInteger();
    try {
      return Replications.run(
          () -> {
            progress.accept(made.getAndIncrement());
            return models.get();
          },
          seed,
          count,
          until);
    } catch (LinkageError | OutOfMemoryError e) {
      throw failure(e);
    }
  }

  /** Explains the error that the JVM throws when a model lacks a class or memory. */
  UnusableModel failure(Error fault) {
    return new UnusableModel(model.name() + " cannot go on", fault);
  }
}
