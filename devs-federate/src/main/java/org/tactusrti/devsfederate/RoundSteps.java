package org.tactusrti.devsfederate;

import org.tactusrti.devs.Moment;
import org.tactusrti.devsfederate.time.SuperdenseTime;
import org.tactusrti.devsfederate.time.SuperdenseTimeFactory;

/**
 * Rounds as superdense times. Round k takes two steps: outputs are computed at 2k and stamped 2k +
 * 1, where transitions run. That leaves one step of lookahead.
 */
final class RoundSteps {
  static final SuperdenseTime NEVER = new SuperdenseTimeFactory().makeFinal();

  private RoundSteps() {}

  static SuperdenseTime outputs(Moment round) {
    return new SuperdenseTime(round.time(), 2L * round.round());
  }

  static SuperdenseTime transitions(Moment round) {
    return new SuperdenseTime(round.time(), 2L * round.round() + 1);
  }

  /** Whether outputs are computed at this time. Otherwise transitions run at it. */
  static boolean isForOutputs(SuperdenseTime time) {
    return time.step() % 2 == 0;
  }

  static Moment round(SuperdenseTime time) {
    return new Moment(time.time(), (int) (time.step() / 2));
  }
}
