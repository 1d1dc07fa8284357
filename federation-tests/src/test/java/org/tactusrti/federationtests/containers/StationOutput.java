package org.tactusrti.federationtests.containers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a {@link Station} printed. */
record StationOutput(String station, List<String> lines) {

  /** The steps that a station made: from one time, which is left out, to another. */
  record Span(long from, long until) {}

  /**
   * Checks that the station was granted each step of its span, and just before each grant got one
   * Report from every other station that made the step, in the order of their names.
   */
  void assertInStepWith(Map<String, Span> spans) {
    List<String> expected = new ArrayList<>();
    Span own = spans.get(station);
    for (long time = own.from() + 1; time <= own.until(); time++) {
      for (Map.Entry<String, Span> other : new TreeMap<>(spans).entrySet()) {
        Span span = other.getValue();
        if (!other.getKey().equals(station) && span.from() < time && time <= span.until()) {
          expected.add("Report " + other.getKey() + " " + time);
        }
      }
      expected.add("granted " + time);
    }
    assertThat(lines.stream().filter(line -> line.matches("(Report|granted) .*")).toList())
        .as(station)
        .isEqualTo(expected);
  }

  /**
   * Checks that Beacons came, none twice, and each in a datagram. How many depends on the
   * scheduler, since one that a grant has overtaken is dropped.
   */
  void assertBeaconsCameByUdp() {
    assertThat(after("Beacon "))
        .as(station)
        .isNotEmpty()
        .doesNotHaveDuplicates()
        .hasSizeLessThanOrEqualTo((int) datagrams());
  }

  /** How many UDP datagrams the kernel delivered after the station had joined. */
  long datagrams() {
    return Long.parseLong(after("datagrams ").get(0));
  }

  long joinedAt() {
    return Long.parseLong(after("joined ").get(0));
  }

  private List<String> after(String start) {
    return lines.stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()))
        .toList();
  }
}
