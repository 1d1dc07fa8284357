package org.tactusrti.devsfederate;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Tells from the federates' latest reports whether the run has ended.
 *
 * <p>That all have once been passive is not enough, since a message may have woken one since. Nor
 * are equal totals of messages sent and received: reports are of different moments, so a message
 * that is missing from its sender's can cancel one that is missing from its receiver's. If the
 * counts agree for every pair, no message was sent that could have been the first to wake anyone.
 */
final class TerminationDetector {
  /** By the federates' places in the plan. */
  private final ControlMessage.@Nullable Report[] latest;

  TerminationDetector(int federates) {
    latest = new ControlMessage.Report[federates];
  }

  void add(ControlMessage.Report report) {
    latest[report.federate()] = report;
  }

  boolean isReached() {
    for (ControlMessage.Report report : latest) {
      if (report == null || !report.passive()) {
        return false;
      }
    }
    for (int from = 0; from < latest.length; from++) {
      for (int to = 0; to < latest.length; to++) {
        if (requireNonNull(latest[from]).sent()[to]
            != requireNonNull(latest[to]).received()[from]) {
          return false;
        }
      }
    }
    return true;
  }

  /** The time of the latest round that any federate has reported. */
  double time() {
    double time = 0;
    for (ControlMessage.Report report : latest) {
      if (report != null) {
        time = Math.max(time, report.time());
      }
    }
    return time;
  }
}
