package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.Stance;
import org.tactusrti.time.galt.TimeAxis;

/**
 * Every member's GALT, solved for all at once so that time jumps to the next event.
 *
 * <p>A member waiting for its next message promises min(request, next message, GALT) + lookahead,
 * and its GALT is the least promise of the others. Take the member whose promise is least with GALT
 * left out. No chain of wake-ups can go below that promise, so it is the GALT of all the rest. The
 * member's own GALT is the least that the rest may send once it has woken them.
 *
 * <p>It is kept up to date, not solved anew, so that n reports cost n log n however they arrive.
 */
final class Solution<T extends LogicalTime<T, ?>> {
  private final TimeAxis<T> axis;
  private final Set<Standing<T>> members = new LinkedHashSet<>();

  /** Regulators by their promise with GALT left out. */
  private final Ranking<T, Standing<T>> promises;

  private final Sleepers<T> sleepers = new Sleepers<>();

  /**
   * What the GALTs rest on: nobody is to send below the one, nor any but the exempt below the
   * other.
   */
  private Bound<T> vouchedByAll;

  private Bound<T> vouchedByTheRest;
  private @Nullable Standing<T> exempt;

  Solution(TimeAxis<T> axis) {
    this.axis = axis;
    promises = new Ranking<>(axis);

    vouchedByAll = axis.start();
    vouchedByTheRest = vouchedByAll;
  }

  Standing<T> join() {
    Standing<T> member = new Standing<>(axis, promises, sleepers);
    members.add(member);
    return member;
  }

  void leave(Standing<T> member) {
    member.deregulate();
    members.remove(member);
  }

  void regulate(Standing<T> member, Bound<T> floor) {
    member.regulate(floor);
    lower(floor);
  }

  /** Somebody may send from {@code floor} on after all, and so wake any member. */
  private void lower(Bound<T> floor) {
    members.forEach(member -> member.lower(floor));
    vouchedByAll = vouchedByAll.min(floor);
    vouchedByTheRest = vouchedByTheRest.min(floor);
  }

  /** Decides a member's petition unless it is decided already, and says whether it did. */
  boolean decide(Standing<T> member, Stance.@Nullable Petition<T> wish) {
    if (wish == null || wish.serial() == member.petition) {
      return false;
    }
    Bound<T> lowered = member.promise(Bound.at(wish.stamp()));
    member.petition = wish.serial();
    member.accepted = members.stream().allMatch(other -> lowered.reaches(other.issued));
    if (member.accepted) {
      lower(lowered);
    }
    return true;
  }

  /** The member whose promise is least. */
  @Nullable Standing<T> earliest() {
    Ranking<T, Standing<T>>.Place first = promises.first();
    return first == null ? null : first.member;
  }

  /** The GALT of all but the {@link #earliest}. Every member is held to it from now on. */
  Bound<T> ofTheRest() {
    vouchedByAll = vouchedByAll.max(promises.least());
    return promises.least();
  }

  /** A member's GALT. The others are held to it from now on. */
  Bound<T> galt(Standing<T> member) {
    Bound<T> least = ofTheRest();
    if (!member.equals(earliest())) {
      return least;
    }
    Bound<T> answer = sleepers.leastAnswer(member, least, promises.secondLeast());
    if (!member.equals(exempt)) {
      vouchedByAll = vouchedByAll.max(answer.min(vouchedByTheRest));
    }
    if (answer.reaches(vouchedByTheRest)) {
      vouchedByTheRest = answer;
      exempt = member;
    }
    return answer;
  }

  /** Refuses a timestamp below what others' GALTs rest on, whatever its sender says now. */
  void requireKept(Standing<T> sender, T stamp) {
    Bound<T> vouched = sender.vouched.max(vouchedByAll);
    (sender.equals(exempt) ? vouched : vouched.max(vouchedByTheRest)).requireKept(stamp);
  }
}
