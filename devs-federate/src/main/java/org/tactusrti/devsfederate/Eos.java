package org.tactusrti.devsfederate;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devsfederate.session.RtiSession;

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
    EosParticipant eos =
        new EosParticipant(
            plan, trace, progress, Participant.newAmbassador(NAME), RtiSession.SYSTEM_CLOCK);
    eos.run();
    undone.accept(eos.rollbacks());
    return eos.outcome();
  }
}
