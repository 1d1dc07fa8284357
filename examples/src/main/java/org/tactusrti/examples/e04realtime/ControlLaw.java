package org.tactusrti.examples.e04realtime;

import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.realtime.Activity;
import org.tactusrti.devs.realtime.Phase;
import org.tactusrti.devs.realtime.RealTimeAtomic;

/** A proportional-integral law. A new reading interrupts the work on the last one. */
final class ControlLaw extends RealTimeAtomic {
  private static final double GAIN = 2;
  private static final double INTEGRAL_GAIN = 10;

  final Input<Double> level = input("level", Double.class);
  final Output<Double> valve = output("valve", Double.class);

  private final Phase idle = passive("idle");
  private final Phase computing =
      phase(
          "computing",
          0,
          Controller.CYCLE / 2,
          Activity.of("control", piece -> control()).costing(0.001));

  private double measured;
  private double integral;
  private double opening;

  ControlLaw() {
    idle.onInput(computing);
    computing.onInput(computing).then(idle);
  }

  @Override
  protected void external(double elapsed) {
    level.forEach(reading -> measured = reading);
    enter(computing);
  }

  private void control() {
    double error = Controller.SET_POINT - measured;
    integral = clamp(integral + INTEGRAL_GAIN * error * Controller.CYCLE);
    opening = clamp(GAIN * error + integral);
  }

  private static double clamp(double share) {
    return Math.max(0, Math.min(1, share));
  }

  @Override
  protected void output() {
    valve.send(opening);
  }

  @Override
  protected void internal() {
    enter(idle);
  }

  @Override
  protected void finish() {
    report("level", measured);
  }
}
