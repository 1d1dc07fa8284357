package org.tactusrti.cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.tactusrti.cli.local.FederateProgram;
import org.tactusrti.cli.local.LocalFederation;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devsfederate.Eos;
import org.tactusrti.devsfederate.Plan;
import org.tactusrti.devsfederate.Rollbacks;
import org.tactusrti.devsfederate.Synchronizer;
import org.tactusrti.devsfederate.placement.Placement;

/** A scenario, placed on federates. */
public final class FederatedRun {
  public static final int DEFAULT_TIMEOUT_SECONDS = 300;

  private final Scenario scenario;
  private final Placement placement;
  private final Duration timeout;
  private final Plan plan;
  private final TimeWarpSettings optimism;
  private Rollbacks rollbacks = Rollbacks.NONE;

  /**
   * Checks the model and the placement, before any process starts.
   *
   * @param timeout how long the federates may take to gather
   * @throws UnusableModel if the two do not fit
   */
  public FederatedRun(
      Scenario scenario, Placement placement, TimeWarpSettings optimism, Duration timeout) {
    this.optimism = optimism;
    this.scenario = scenario;
    this.placement = placement;
    this.timeout = timeout;
    try {
      plan =
          Plan.of(scenario.model().load(), placement)
              .seed(scenario.seed())
              .until(scenario.until())
              .traced(scenario.traced())
              .optimistic(optimism.federates())
              .window(optimism.window())
              .timeout(timeout);
    } catch (IllegalArgumentException misplaced) {
      throw new UnusableModel(String.valueOf(misplaced.getMessage()));
    } catch (LinkageError | OutOfMemoryError e) {
      throw scenario.failure(e);
    }
  }

  /** What every federate of the run is given. */
  Plan plan() {
    return plan;
  }

  /**
   * Runs each federate in a process of its own. The Synchronizer and EOS, which run no model, join
   * from this one.
   */
  public Outcome runIn(LocalFederation federation, Consumer<Event> trace, DoubleConsumer progress)
      throws IOException, InterruptedException {
    // The user's own file might be a pipe, or change while the federates start.
    Path copy = temporaryFile(".placement", placement.toText());
    List<FederateProgram> processes = new ArrayList<>();
    for (String name : placement.federates()) {
      var part = new PlacedFederate(name, scenario, copy.toString(), optimism, timeout.toMillis());
      processes.add(new FederateProgram(name, PlacedFederate.class, part.arguments()));
    }
    Plan local = plan.rti(federation.address() + ";tls=off");
    CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    federation.run(
        processes,
        List.of(
            () -> Synchronizer.run(local, missing -> {}),
            () -> outcome.complete(Eos.run(local, trace, progress, undone -> rollbacks = undone))));
    return outcome.join();
  }

  /** A file with this text, which goes when this JVM ends. */
  public static Path temporaryFile(String suffix, String text) throws IOException {
    Path file = Files.createTempFile("tactus", suffix);
    file.toFile().deleteOnExit();
    return Files.writeString(file, text);
  }

  /** What the run that has ended had to undo. */
  public Rollbacks rollbacks() {
    return rollbacks;
  }
}
