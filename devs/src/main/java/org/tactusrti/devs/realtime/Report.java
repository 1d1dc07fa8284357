package org.tactusrti.devs.realtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Outcome;

/**
 * How well a run kept to the clock.
 *
 * @param outcome null if the run failed
 * @param transitions those of all models
 * @param missed how many missed their windows
 * @param misses the first hundred
 * @param notices what went wrong at the edges, each with how often
 * @param costs what a piece of each activity took, by {@code path/activity}
 */
public record Report(
    @Nullable Outcome outcome,
    long transitions,
    long missed,
    List<Miss> misses,
    Lateness lateness,
    Map<String, Long> notices,
    Map<String, Cost> costs,
    Timeline timeline) {
  private static final int MISSES_SHOWN = 3;

  /**
   * Only a run makes one.
   *
   * @hidden
   */
  public Report {}

  /** An account for a person. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "%,d events, of which %,d missed their windows. Lateness: median %.3f ms, p99 %.3f ms, most %.3f ms.",
            transitions,
            missed,
            lateness.percentile(50) * 1e3,
            lateness.percentile(99) * 1e3,
            lateness.percentile(100) * 1e3));
    lines.addAll(lateness.lines());
    misses.stream().limit(MISSES_SHOWN).forEach(miss -> lines.add(miss.toString()));
    notices.forEach(
        (notice, times) -> lines.add(times == 1 ? notice : notice + " (" + times + " times)"));
    return lines;
  }
}
