package org.tactusrti.devsfederate;

import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Outcome;

/**
 * The end-of-simulation federate. It ends the run when every federate is passive, or past the end
 * time, and nothing is in transit; then it gathers their traces and results. It neither regulates
 * nor is constrained, so it holds nobody back and hears each report at once.
 */
public final class Eos {
  /** Its name in the federation, which no placement may use. */
  public static final String NAME = "EOS";

  private Eos() {}

  /**
   * Follows the run to its end, and returns what the sequential run would.
   *
   * @param trace takes the whole trace at the end, if the plan is traced
   * @param progress is told the time that the run has reached, now and then
   * @throws RunFailed if any federate of the run fails
   */
  public static Outcome run(Plan plan, Consumer<Event> trace, DoubleConsumer progress)
      throws RunFailed {
    return run(plan, trace, progress, rollbacks -> {});
  }

  /** The same, and tells what the optimistic federates have undone, all together. */
  public static Outcome run(
      Plan plan, Consumer<Event> trace, DoubleConsumer progress, Consumer<Rollbacks> undone)
      throws RunFailed {
    return Participant.run(
        plan,
        NAME,
        self -> {
          try (TraceSpool spool = new TraceSpool()) {
            Outcome outcome = follow(self, spool, progress, undone);
            spool.merge(trace);
            return outcome;
          }
        });
  }

  private static Outcome follow(
      Participant self, TraceSpool spool, DoubleConsumer progress, Consumer<Rollbacks> undone)
      throws RTIexception, RunFailed {
    Plan plan = self.plan;
    Quiescence quiescence = new Quiescence(plan.federates());
    List<Protocol.Results> results = new ArrayList<>();
    Set<String> finished = new HashSet<>();
    self.willTell(Protocol.End.class);
    self.on(
        Protocol.Report.class,
        report -> {
          quiescence.add(report);
          spool.add(report.federate(), report.trace());
          progress.accept(quiescence.time());
        });
    self.on(
        Protocol.Results.class,
        part -> {
          results.add(part);
          if (part.last()) {
            finished.add(part.federate());
          }
        });
    self.letLeave(finished::contains);
    self.awaitStart();

    self.await(quiescence::isReached);
    double end = plan.until < Double.POSITIVE_INFINITY ? plan.until : quiescence.time();
    self.tell(new Protocol.End(end));
    self.await(() -> finished.containsAll(plan.federates()));
    undone.accept(
        results.stream().map(Protocol.Results::rollbacks).reduce(Rollbacks.NONE, Rollbacks::plus));
    return combine(end, results);
  }

  private static Outcome combine(double end, Collection<Protocol.Results> parts) {
    SortedMap<String, Double> results = new TreeMap<>();
    parts.forEach(part -> results.putAll(part.results()));
    return new Outcome(
        end,
        parts.stream().mapToLong(Protocol.Results::internalTransitions).sum(),
        parts.stream().mapToLong(Protocol.Results::externalTransitions).sum(),
        results);
  }
}
