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
final class Outlook {
  private final Map<Watch, Edge> promises = new LinkedHashMap<>();

  /**
   * Works it out.
   *
   * @param cautious whether to reckon with messages and regulators that there only may be
   */
  Outlook(Collection<Watch> members, boolean cautious) {
    Map<Watch, Edge> floors = new HashMap<>();
    for (Watch member : members) {
      Edge floor =
          member.wantsToRegulate && cautious
              ? Edge.at(member.time).plus(member.lookahead)
              : member.floor;
      if (floor != null) {
        floors.put(member, floor);
        promises.put(member, canBeWoken(member) ? Edge.NEVER : floor);
      }
    }
    for (int round = 0; round <= members.size(); round++) {
      for (Watch member : members) {
        Edge floor = floors.get(member);
        if (floor != null && canBeWoken(member)) {
          Stream<Letter> coming = cautious ? member.mailbox.possible() : member.mailbox.owed();
          Edge wakeUp =
              Edge.at(
                      coming
                          .mapToDouble(letter -> letter.stamp)
                          .filter(member.past::admits)
                          .reduce(member.target, Math::min))
                  .earlier(galt(member));
          promises.put(
              member,
              floor.later(
                  new Edge(wakeUp.time(), wakeUp.beyond() || member.request == Request.NMR)
                      .plus(member.lookahead)));
        }
      }
    }
  }

  private static boolean canBeWoken(Watch member) {
    return member.constrained && member.request != null && member.request.isNextMessage();
  }

  Edge galt(Watch of) {
    return promises.entrySet().stream()
        .filter(promise -> !promise.getKey().equals(of))
        .map(Map.Entry::getValue)
        .reduce(Edge.NEVER, Edge::earlier);
  }
}
