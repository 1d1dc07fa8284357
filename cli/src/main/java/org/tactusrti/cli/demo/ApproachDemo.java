package org.tactusrti.cli.demo;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.tactusrti.examples.e01approach.Aircraft;
import org.tactusrti.examples.e01approach.Tower;

/** Example 1: two aircraft and a tower. */
public final class ApproachDemo implements Demo {
  record Landing(String callsign, double time) {}

  record Landings(List<Landing> landings, List<String> held) implements Results {
    @Override
    public String sentence() {
      return landings.stream()
          .map(
              landing ->
                  "%s landed at %s s%s."
                      .formatted(
                          landing.callsign(),
                          landing.time(),
                          held.contains(landing.callsign()) ? ", after holding" : ""))
          .collect(joining(" "));
    }
  }

  @Override
  public String introduction() {
    return """
        Two aircraft approach one runway, and a tower decides who lands first. Each is a
        process of its own, time-regulating and time-constrained. The aircraft move in
        steps, by time advance request (TAR). The tower sleeps until something happens,
        by next message request (NMR).
        """;
  }

  @Override
  public List<Federate> federates(long seed) {
    return List.of(
        aircraft("ALPHA", seed),
        aircraft("BRAVO", seed),
        new Federate("TOWER", Tower.class, List.of("2")));
  }

  private static Federate aircraft(String callsign, long seed) {
    return new Federate(callsign, Aircraft.class, List.of(callsign, Long.toString(seed)));
  }

  @Override
  public Results results(Trace trace) {
    return new Landings(
        trace.ofKind("landing").stream().map(e -> new Landing(e.source(), e.time())).toList(),
        trace.ofKind("hold").stream().map(Trace.Entry::source).toList());
  }
}
