package org.tactusrti.devsfederate;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devsfederate.session.Progress;

/** The steps of a {@link DevsFederate}. After the start, its {@link RoundLoop} takes them. */
final class ModelParticipant extends Participant {
  private final boolean optimistic;
  private final RemoteOutputs outputs;
  private final Simulator.Builder part;
  private final Reporter reporter;
  private @Nullable Simulator simulator;
  private @Nullable RoundLoop loop;
  private ControlMessage.@Nullable End end;

  ModelParticipant(Plan plan, String name, RTIambassador rti, LongSupplier clock) {
    super(plan, name, rti, clock);
    optimistic = plan.optimists.contains(name);
    Network network = new Network(plan.model.get());
    Map<Atomic, String> places = plan.placement.assign(network);
    outputs = RemoteOutputs.of(network, places);
    // Where ports declare delays, the GALT algorithm may be one that creeps towards the final time
    // without ever granting it. It must be stopped soon, so there a report cannot wait.
    reporter = new Reporter(this, !outputs.haveDelays());
    part =
        Simulator.of(network)
            .seed(plan.seed)
            .mostRounds(plan.mostRounds)
            .part(atomic -> name.equals(places.get(atomic)));
    if (plan.traced) {
      part.trace(reporter);
    }
  }

  @Override
  void prepare() throws RTIexception {
    callbacks.couplings = new RemoteCouplings(this, outputs);
    control.publish(ControlMessage.REPORT);
    control.publish(ControlMessage.RESULTS);
    control.subscribe(ControlMessage.END);
    callbacks.pendingTimeRequests += 2;
    rti.enableTimeRegulation(optimistic ? OptimisticLoop.LOOKAHEAD : outputs.lookahead(name));
    rti.enableTimeConstrained();
  }

  @Override
  void handle(ControlMessage message) {
    if (message instanceof ControlMessage.End received) {
      end = received;
    }
  }

  @Override
  Progress work() throws RTIexception, RunFailed {
    if (loop == null) {
      if (!start.advance()) {
        return Progress.WAITING;
      }
      RemoteCouplings declared = requireNonNull(callbacks.couplings);
      simulator = (optimistic ? part.reversible() : part).start();
      loop =
          optimistic
              ? new OptimisticLoop(this, declared, reporter, simulator)
              : new ConservativeLoop(this, declared, reporter, simulator);
      declared.attach(simulator, loop);
    }
    if (end == null) {
      return loop.step();
    }
    reporter.sendResults(requireNonNull(simulator).finish(end.time()), loop.rollbacks());
    return Progress.DONE;
  }

  @Override
  public String awaited() {
    if (loop == null) {
      return start.awaited();
    }
    return callbacks.pendingTimeRequests > 0
        ? "a message or a grant after time " + callbacks.time()
        : "EOS to end the run";
  }

  @Override
  boolean mayLeave(String federate) {
    return end != null;
  }

  @Override
  void release() {
    if (simulator != null) {
      simulator.close();
    }
  }
}
