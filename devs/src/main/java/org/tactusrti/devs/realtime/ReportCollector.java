package org.tactusrti.devs.realtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.realtime.Timeline.Kind;
import org.tactusrti.devs.realtime.Timeline.Span;

/** Checks the windows, and gathers the {@link Report} in bounded memory. */
final class ReportCollector {
  private static final int MOST_LISTED = 100;
  private static final int MOST_SPANS = 100_000;
  private static final String OTHERS = "further notices, which are not listed";

  final boolean endsAtAMiss;
  private final TimeScale timeScale;
  private final long tolerance;
  private final long drawnUntil;
  private final Consumer<String> listener;

  private final Histogram lateness = new Histogram(3);
  private final List<Miss> misses = new ArrayList<>();
  private final Map<String, Long> notices = new LinkedHashMap<>();
  private final Map<Task, Map<String, Cost>> costs = new HashMap<>();
  private final List<Span> spans = new ArrayList<>();
  private long transitions;
  private long missed;

  /** Both times are seconds of wall time. */
  ReportCollector(
      TimeScale timeScale,
      boolean endsAtAMiss,
      double tolerance,
      double drawnUntil,
      Consumer<String> listener) {
    this.timeScale = timeScale;
    this.endsAtAMiss = endsAtAMiss;
    this.tolerance = TimeScale.nanos(tolerance);
    this.drawnUntil = TimeScale.nanos(drawnUntil);
    this.listener = listener;
  }

  void lateness(long nanos) {
    lateness.recordValue(Math.max(0, nanos));
  }

  /** A state misses its window once, however much then comes too late. */
  void check(Task task, String what, long now) {
    if (task.phase != null && !task.missed && now > task.deadline) {
      task.missed = true;
      miss(
          task.model,
          new Miss(
              task.model.path(),
              task.phase.name(),
              what,
              task.earliest,
              task.latest,
              (now - task.deadline) / 1e9),
          now);
    }
  }

  /** The window of an ordinary model's transition is its time and the tolerance. */
  void checkOrdinary(Atomic model, double time, long now) {
    long late = now - timeScale.nanosAt(time);
    lateness(late);
    if (late > tolerance) {
      miss(
          model,
          new Miss(
              model.path(),
              "holding",
              "transition",
              time,
              time + timeScale.timeAt(tolerance),
              (late - tolerance) / 1e9),
          now);
    }
  }

  private void miss(Atomic model, Miss miss, long now) {
    missed++;
    if (misses.size() < MOST_LISTED) {
      misses.add(miss);
    }
    draw(model, Kind.MISS, miss.state(), now - TimeScale.nanos(miss.lateness()), now);
    if (endsAtAMiss) {
      throw new ModelException(model, timeScale.timeAt(now), miss.fault(), null);
    }
  }

  void transition(Atomic model, long start) {
    transitions++;
    if (start < drawnUntil) {
      draw(model, Kind.TRANSITION, "", start, timeScale.now());
    }
  }

  void piece(ActivityPiece piece) {
    draw(
        piece.task.model,
        piece.done ? Kind.ACTIVITY : Kind.INTERRUPTED,
        piece.activity.name(),
        piece.start,
        piece.end);
    if (piece.done) {
      double seconds = (piece.end - piece.start) / 1e9;
      costs
          .computeIfAbsent(piece.task, first -> new HashMap<>())
          .merge(piece.activity.name(), new Cost(seconds, seconds), Cost::or);
    }
  }

  private void draw(Atomic model, Kind kind, String label, long start, long end) {
    if (start < drawnUntil && spans.size() < MOST_SPANS) {
      spans.add(new Span(model.path(), kind, label, start / 1e9, end / 1e9));
    }
  }

  /**
   * This is the only method that other threads may call. The listener hears of each notice once.
   */
  void note(String notice) {
    String listed = notice.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    boolean first;
    synchronized (notices) {
      listed = notices.size() < MOST_LISTED || notices.containsKey(listed) ? listed : OTHERS;
      first = notices.merge(listed, 1L, Long::sum) == 1;
    }
    if (first) {
      listener.accept(listed);
    }
  }

  Report report(@Nullable Outcome outcome) {
    Map<String, Cost> measured = new TreeMap<>();
    costs.forEach(
        (task, byName) ->
            byName.forEach((name, cost) -> measured.put(task.model.path() + "/" + name, cost)));
    synchronized (notices) {
      return new Report(
          outcome,
          transitions,
          missed,
          List.copyOf(misses),
          new Lateness(lateness),
          Collections.unmodifiableMap(new LinkedHashMap<>(notices)),
          Collections.unmodifiableMap(measured),
          new Timeline(List.copyOf(spans)));
    }
  }
}
