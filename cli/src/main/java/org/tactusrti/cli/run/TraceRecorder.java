package org.tactusrti.cli.run;

import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.trace.TraceDigest;

/** Computes the digest of a run's trace, and measures the time since this object was created. */
public final class TraceRecorder implements Consumer<Event> {

  /** The keys that every run has. One that was not traced lacks the first two. */
  public record Summary(
      @Nullable String traceSha256, @Nullable Long events, int processes, double seconds) {

    /** The start of a sentence on the run's size and duration, which the caller completes. */
    public String took() {
      return String.format(
          Locale.ROOT,
          "%s in %d %s took %.1f s",
          events == null ? "The run" : String.format(Locale.ROOT, "%,d events", events),
          processes,
          processes == 1 ? "process" : "processes",
          seconds);
    }
  }

  private final long started = System.nanoTime();
  private final TraceDigest digest = new TraceDigest();

  @Override
  public void accept(Event event) {
    digest.accept(event);
  }

  public Summary summary(boolean traced, int processes) {
    double seconds = Math.round((System.nanoTime() - started) / 1e6) / 1e3;
    return traced
        ? new Summary(digest.sha256(), digest.events(), processes, seconds)
        : new Summary(null, null, processes, seconds);
  }
}
