package org.tactusrti.devsfederate;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devsfederate.session.Progress;

/** The steps of {@link Eos}. */
final class EosParticipant extends Participant {
  private final Consumer<Event> trace;
  private final DoubleConsumer progress;
  private final TerminationDetector termination;
  private final TraceSpool spool = new TraceSpool();
  private final SortedMap<String, Double> results = new TreeMap<>();

  /** The federates whose results are all here. */
  private final Set<String> finished = new HashSet<>();

  private long internalTransitions;
  private long externalTransitions;
  private Rollbacks rollbacks = Rollbacks.NONE;
  private boolean ended;
  private double endTime;

  EosParticipant(
      Plan plan,
      Consumer<Event> trace,
      DoubleConsumer progress,
      RTIambassador rti,
      LongSupplier clock) {
    super(plan, Eos.NAME, rti, clock);
    this.trace = trace;
    this.progress = progress;
    termination = new TerminationDetector(plan.federates().size());
  }

  @Override
  void prepare() throws RTIexception {
    control.publish(ControlMessage.END);
    control.subscribe(ControlMessage.REPORT);
    control.subscribe(ControlMessage.RESULTS);
  }

  @Override
  void handle(ControlMessage message) throws IOException {
    if (message instanceof ControlMessage.Report report) {
      termination.add(report);
      spool.add(report.federate(), report.trace());
      progress.accept(termination.time());
    } else if (message instanceof ControlMessage.Results part) {
      results.putAll(part.results());
      internalTransitions += part.internalTransitions();
      externalTransitions += part.externalTransitions();
      rollbacks = rollbacks.plus(part.rollbacks());
      if (part.last()) {
        finished.add(part.federate());
      }
    }
  }

  @Override
  Progress work() throws RTIexception, RunFailed, IOException {
    if (!start.advance()) {
      return Progress.WAITING;
    }
    if (!ended && termination.isReached()) {
      ended = true;
      endTime = plan.until < Double.POSITIVE_INFINITY ? plan.until : termination.time();
      control.send(new ControlMessage.End(endTime));
    }
    if (!ended || !finished.containsAll(plan.federates())) {
      return Progress.WAITING;
    }
    spool.merge(trace);
    return Progress.DONE;
  }

  @Override
  public String awaited() {
    if (!start.hasStarted()) {
      return start.awaited();
    }
    return ended ? "the federates' results" : "all federates to fall passive";
  }

  @Override
  boolean mayLeave(String federate) {
    return finished.contains(federate);
  }

  @Override
  void release() throws IOException {
    spool.close();
  }

  /** The outcome of the run, once this federate has finished. */
  Outcome outcome() {
    return new Outcome(endTime, internalTransitions, externalTransitions, results);
  }

  Rollbacks rollbacks() {
    return rollbacks;
  }
}
