package org.tactusrti.examples.e03robot;

import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;

/**
 * Moves the joystick as each sign says, and switches the chair off once it has had time to stop.
 */
final class Human extends Atomic {
  /** Seconds from a sign's coming into sight until the joystick moves. */
  static final double REACTION = 0.4;

  private static final double SPEED = 1;
  private static final double TURN = 0.5;
  private static final double TIME_TO_STOP = 3;

  final Input<Sign> sign = input("sign", Sign.class);
  final Output<Steering> joystick = output("joystick", Steering.class);
  final Output<Boolean> off = output("off", Boolean.class);

  private final double lookahead;
  private Sign following = Sign.STRAIGHT;
  private boolean stopping;

  /**
   * The reaction time includes the lookahead twice: in the delay of the input and of the output.
   */
  Human(double lookahead) {
    this.lookahead = lookahead;
    joystick.withLeastDelay(lookahead);
    off.withLeastDelay(lookahead);
    holdFor(REACTION - lookahead);
  }

  @Override
  protected void external(double elapsed) {
    following = sign.first();
    holdFor(REACTION - 2 * lookahead);
  }

  @Override
  protected void output() {
    if (stopping) {
      off.sendAfter(lookahead, true);
      return;
    }
    joystick.sendAfter(
        lookahead,
        switch (following) {
          case STRAIGHT, JUNCTION -> new Steering(SPEED, 0);
          case LEFT -> new Steering(SPEED, TURN);
          case RIGHT -> new Steering(SPEED, -TURN);
          case STOP -> new Steering(0, 0);
        });
  }

  @Override
  protected void internal() {
    if (following == Sign.STOP && !stopping) {
      stopping = true;
      holdFor(TIME_TO_STOP);
    }
  }
}
