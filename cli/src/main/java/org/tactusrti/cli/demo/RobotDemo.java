package org.tactusrti.cli.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tactusrti.cli.plot.Panel;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devsfederate.placement.Placement;
import org.tactusrti.examples.e03robot.Position;
import org.tactusrti.examples.e03robot.Robot;
import org.tactusrti.examples.e03robot.Route;

/** Example 3, the wheelchair: follows its trace, and draws its path over the signs. */
final class RobotDemo implements Consumer<Event> {
  static final Placement PLACEMENT =
      Placement.of(Map.of("DES", List.of("HUMAN", "ENV"), "CS", List.of("CHAIR")));

  /** About when the ride ends, for a progress bar. */
  static final double EXPECTED_END = 31;

  private static final Pattern POSITION = Pattern.compile("Position\\[x=(.*), y=(.*)]");

  record Results(double finalX, double finalY, int signs, double time, long windows) {
    static Results of(Outcome outcome) {
      return new Results(
          outcome.result("CHAIR.drive.x"),
          outcome.result("CHAIR.drive.y"),
          (int) outcome.result("ENV.signs"),
          outcome.time(),
          (long) outcome.result("CHAIR.windows"));
    }
  }

  private final List<Position> path = new ArrayList<>();
  private final List<String> sightings = new ArrayList<>();

  @Override
  public void accept(Event event) {
    Matcher position = POSITION.matcher(event.value());
    if (!position.matches()) {
      return;
    }
    Position here =
        new Position(Double.parseDouble(position.group(1)), Double.parseDouble(position.group(2)));
    path.add(here);
    if (event.port().equals("sighting")) {
      sightings.add(
          String.format(
              Locale.ROOT,
              "%8.3f %7.2f %7.2f   %s",
              event.time(),
              here.x(),
              here.y(),
              name(Route.nearest(here))));
    }
  }

  List<String> account(Results results, Robot.Engine engine, boolean federated) {
    List<String> lines = new ArrayList<>();
    lines.add("A human steers a wheelchair by the signs along a route. Human and environment");
    lines.add("are DEVS models; joystick, PID controllers and motors are differential equations.");
    lines.add(
        "The "
            + engine
            + " engine solves those, in "
            + (federated ? "a federate of their own." : "the same run."));
    lines.add("");
    lines.add(String.format(Locale.ROOT, "%8s %7s %7s   %s", "time", "x", "y", "sign in sight"));
    lines.addAll(sightings);
    lines.add("");
    lines.add(
        String.format(
            Locale.ROOT,
            "After %d signs and %.1f s the chair stands at (%.4f, %.4f). It took %,d windows.",
            results.signs(),
            results.time(),
            results.finalX(),
            results.finalY(),
            results.windows()));
    return lines;
  }

  Panel panel() {
    List<Panel.Series> series = new ArrayList<>(List.of(series("path", Panel.Style.PATH, path)));
    Route.SIGNPOSTS.forEach(
        post -> series.add(series(name(post), Panel.Style.LABELLED, List.of(post.position()))));
    return new Panel(
        "The wheelchair's path over the signs",
        new Panel.Axis("x, metres", Panel.Scale.MAP),
        new Panel.Axis("y, metres", Panel.Scale.MAP),
        series);
  }

  private static String name(Route.Signpost post) {
    return post.sign().name().toLowerCase(Locale.ROOT);
  }

  private static Panel.Series series(String name, Panel.Style style, List<Position> places) {
    return new Panel.Series(
        name,
        style,
        places.stream().map(Position::x).toList(),
        places.stream().map(Position::y).toList());
  }
}
