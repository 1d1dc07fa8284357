package org.tactusrti.fedexec.object;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.routing.IntrusiveList;

/**
 * Adds and removes the stakes of objects, and keeps each member's by known class. So what a member
 * declares, or its leaving, costs nothing for the objects that it does not know.
 */
public final class Stakes {
  private final Map<Integer, Map<Integer, IntrusiveList<Stake>>> byMember = new HashMap<>();

  Stakes() {}

  Stake add(ObjectInstance instance, Interests member, int knownClass, BitSet owned) {
    Stake stake = new Stake(instance, member, knownClass, owned);
    instance.stakes.add(stake);
    enter(stake);
    return stake;
  }

  void remove(Stake stake) {
    stake.releaseRegions();
    stake.instance.stakes.remove(stake);
    withdraw(stake);
  }

  void removeAll(ObjectInstance instance) {
    instance.stakes.forEach(Stake::releaseRegions);
    instance.stakes.forEach(this::withdraw);
    instance.stakes.clear();
  }

  void reclassify(Stake stake, int knownClass) {
    withdraw(stake);
    stake.knownClass = knownClass;
    enter(stake);
  }

  private void enter(Stake stake) {
    byMember
        .computeIfAbsent(stake.member().handle(), first -> new TreeMap<>())
        .computeIfAbsent(stake.knownClass, first -> new IntrusiveList<>())
        .add(stake);
  }

  private void withdraw(Stake stake) {
    Map<Integer, IntrusiveList<Stake>> byClass =
        requireNonNull(byMember.get(stake.member().handle()));
    IntrusiveList<Stake> stakes = requireNonNull(byClass.get(stake.knownClass));
    stakes.remove(stake);
    if (stakes.isEmpty()) {
      byClass.remove(stake.knownClass);
    }
    if (byClass.isEmpty()) {
      byMember.remove(stake.member().handle());
    }
  }

  /** All of a member's, in a copy. */
  public List<Stake> of(Member member) {
    List<Stake> all = new ArrayList<>();
    classesOf(member).values().forEach(stakes -> all.addAll(stakes.toList()));
    return all;
  }

  /** Those in the objects that the member knows at this very class, in a copy. */
  public List<Stake> of(Member member, int knownClass) {
    IntrusiveList<Stake> stakes = classesOf(member).get(knownClass);
    return stakes == null ? List.of() : stakes.toList();
  }

  private Map<Integer, IntrusiveList<Stake>> classesOf(Member member) {
    return byMember.getOrDefault(member.handle(), Map.of());
  }
}
