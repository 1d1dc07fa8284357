package org.tactusrti.devsfederate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells from the federates' latest reports whether the run has ended.
 *
 * <p>That all have once been passive is not enough, since a message may have woken one since. Nor
 * are equal totals of messages sent and received: reports are of different moments, so a message
 * that is missing from its sender's can cancel one that is missing from its receiver's. If the
 * counts agree for every pair, no message was sent that could have been the first to wake anyone.
 */
final class Quiescence {
  private final List<String> federates;
  private final Map<String, Protocol.Report> latest = new HashMap<>();

  Quiescence(List<String> federates) {
    this.federates = federates;
  }

  void add(Protocol.Report report) {
    latest.put(report.federate(), report);
  }

  boolean isReached() {
    return latest.keySet().containsAll(federates)
        && latest.values().stream().allMatch(Protocol.Report::passive)
        && latest.values().stream()
            .allMatch(from -> latest.values().stream().allMatch(to -> agree(from, to)));
  }

  private static boolean agree(Protocol.Report from, Protocol.Report to) {
    return from.sent()
        .getOrDefault(to.federate(), 0L)
        .equals(to.received().getOrDefault(from.federate(), 0L));
  }

  /** The time of the latest round that any has reported. */
  double time() {
    return latest.values().stream().mapToDouble(Protocol.Report::time).max().orElse(0);
  }
}
