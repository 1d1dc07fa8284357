package org.tactusrti.galt;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;

/**
 * The regulators that a message would wake, grouped by lookahead. The groups cannot be ranked:
 * where rounding swallows a lookahead, it adds less than a smaller one may.
 */
final class NextMessageWaiters<T extends LogicalTime<T, ?>> {
  /** The key of a group is its lookahead added to the start of time. */
  private final Map<Bound<T>, Set<MemberState<T>>> groups = new TreeMap<>();

  /** Moves a member from one group to another. Null stands for no group. */
  void move(MemberState<T> member, @Nullable Bound<T> from, @Nullable Bound<T> to) {
    if (from != null) {
      Set<MemberState<T>> group = requireNonNull(groups.get(from));
      group.remove(member);
      if (group.isEmpty()) {
        groups.remove(from);
      }
    }
    if (to != null) {
      Set<MemberState<T>> group = groups.get(to);
      if (group == null) {
        group = new LinkedHashSet<>();
        groups.put(to, group);
      }
      group.add(member);
    }
  }

  /**
   * The least of {@code known} and what any but the waker may send once woken at {@code arrival}.
   */
  Bound<T> leastAnswer(MemberState<T> waker, Bound<T> arrival, Bound<T> known) {
    if (groups.isEmpty()) {
      return known;
    }
    Bound<T> least = known;
    for (Set<MemberState<T>> group : groups.values()) {
      for (MemberState<T> waiter : group) {
        if (waiter.soonestAnswer(arrival).reaches(least)) {
          break;
        } else if (!waiter.equals(waker)) {
          least = least.min(waiter.promise(arrival));
        }
      }
    }
    return least;
  }
}
