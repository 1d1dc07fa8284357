package org.tactusrti.examples.e04realtime;

import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.realtime.Lines;

/** Asks for the level every 10 ms, and answers each reading with a setting of the valve. */
public final class Controller extends Coupled {
  public static final double CYCLE = 0.010;
  public static final double SET_POINT = 1.0;

  public final Input<Double> level = input("level", Double.class);
  public final Output<Long> request = output("request", Long.class);
  public final Output<Double> valve = output("valve", Double.class);

  public Controller() {
    CycleTimer sampler = add("sampler", new CycleTimer());
    ControlLaw law = add("law", new ControlLaw());
    couple(sampler.request, request);
    couple(level, law.level);
    couple(law.valve, valve);
  }

  /** Ties the ports to the lines that a {@link Tank} speaks. */
  public Lines speakTo(Lines tank) {
    return tank.receive(level, Controller::reading)
        .send(request, cycle -> "read")
        .send(valve, opening -> "set " + opening);
  }

  private static double reading(String line) {
    double metres = Double.parseDouble(line);
    if (!Double.isFinite(metres)) {
      throw new IllegalArgumentException("a level is a finite number");
    }
    return metres;
  }
}
