package org.tactusrti.testkit.check;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Every federate's GALT in a federation at rest, found the slow way: start from what each has asked
 * for, and let them wake one another until nothing changes.
 */
final class ReferenceGalt {
  private final Map<CheckedFederate, TimeEdge> promises = new LinkedHashMap<>();

  /**
   * Computes every member's bound.
   *
   * @param cautious whether to count messages that may not arrive, and regulators not yet enabled
   */
  ReferenceGalt(Collection<CheckedFederate> members, boolean cautious) {
    Map<CheckedFederate, TimeEdge> floors = new HashMap<>();
    for (CheckedFederate member : members) {
      TimeEdge floor =
          member.wantsToRegulate && cautious
              ? TimeEdge.at(member.time).plus(member.lookahead)
              : member.floor;
      if (floor != null) {
        floors.put(member, floor);
        promises.put(member, canBeWoken(member) ? TimeEdge.NEVER : floor);
      }
    }
    for (int round = 0; round <= members.size(); round++) {
      for (CheckedFederate member : members) {
        TimeEdge floor = floors.get(member);
        if (floor != null && canBeWoken(member)) {
          Stream<CheckedMessage> coming =
              cautious ? member.timestamped.possible() : member.timestamped.owed();
          TimeEdge wakeUp =
              TimeEdge.at(
                      coming
                          .mapToDouble(message -> message.stamp)
                          .filter(member.past::admits)
                          .reduce(member.target, Math::min))
                  .earlier(galt(member));
          promises.put(
              member,
              floor.later(
                  new TimeEdge(
                          wakeUp.time(), wakeUp.beyond() || member.request == AdvanceService.NMR)
                      .plus(member.lookahead)));
        }
      }
    }
  }

  private static boolean canBeWoken(CheckedFederate member) {
    return member.constrained && member.request != null && member.request.isNextMessage();
  }

  TimeEdge galt(CheckedFederate of) {
    return promises.entrySet().stream()
        .filter(promise -> !promise.getKey().equals(of))
        .map(Map.Entry::getValue)
        .reduce(TimeEdge.NEVER, TimeEdge::earlier);
  }
}
