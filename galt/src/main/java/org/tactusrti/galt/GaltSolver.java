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
final class GaltSolver<T extends LogicalTime<T, ?>> {
  private final TimeAxis<T> axis;
  private final Set<MemberState<T>> members = new LinkedHashSet<>();

  /** Regulators by their promise with GALT left out. */
  private final BoundHeap<T, MemberState<T>> promises;

  private final NextMessageWaiters<T> waiters = new NextMessageWaiters<>();

  /** The GALTs that have been given out assume that no member sends below this. */
  private Bound<T> vouchedByAll;

  /** The GALT given to the {@link #exempt} member assumes that no other sends below this. */
  private Bound<T> vouchedByTheRest;

  private @Nullable MemberState<T> exempt;

  GaltSolver(TimeAxis<T> axis) {
    this.axis = axis;
    promises = new BoundHeap<>(axis);
    vouchedByAll = axis.start();
    vouchedByTheRest = vouchedByAll;
  }

  MemberState<T> join(int handle) {
    MemberState<T> member = new MemberState<>(handle, axis, promises, waiters);
    members.add(member);
    return member;
  }

  void leave(MemberState<T> member) {
    member.deregulate();
    members.remove(member);
  }

  /**
   * The earliest timestamp that a member may have sent since its last stance. Messages that nobody
   * has reported yet may have woken it, but none of those is below the least promise.
   */
  Bound<T> earliestUnreported(MemberState<T> member) {
    return member.promise(promises.least());
  }

  void regulate(MemberState<T> member, Bound<T> floor) {
    member.regulate(floor);
    lower(floor);
  }

  /**
   * Lowers all that was assumed, since a member may now send from {@code floor} on and wake others.
   */
  private void lower(Bound<T> floor) {
    for (MemberState<T> member : members) {
      member.lower(floor);
    }
    vouchedByAll = vouchedByAll.min(floor);
    vouchedByTheRest = vouchedByTheRest.min(floor);
  }

  /** Decides a member's petition unless it is decided already, and says whether it did. */
  boolean decide(MemberState<T> member, Stance.@Nullable Petition<T> wish) {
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
  @Nullable MemberState<T> earliest() {
    return promises.at(0);
  }

  /** The GALT of all but the {@link #earliest}. Every member is held to it from now on. */
  Bound<T> ofTheRest() {
    Bound<T> least = promises.least();
    vouchedByAll = vouchedByAll.max(least);
    return least;
  }

  /** A member's GALT. The others are held to it from now on. */
  Bound<T> galt(MemberState<T> member) {
    Bound<T> least = ofTheRest();
    if (!member.equals(earliest())) {
      return least;
    }
    Bound<T> answer = waiters.leastAnswer(member, least, promises.secondLeast());
    if (!member.equals(exempt)) {
      vouchedByAll = vouchedByAll.max(answer.min(vouchedByTheRest));
    }
    if (answer.reaches(vouchedByTheRest)) {
      vouchedByTheRest = answer;
      exempt = member;
    }
    return answer;
  }

  /**
   * Refuses a timestamp below what the others' GALTs assume, whatever its sender has said since.
   */
  void requireKept(MemberState<T> sender, T stamp) {
    Bound<T> vouched = sender.vouched.max(vouchedByAll);
    (sender.equals(exempt) ? vouched : vouched.max(vouchedByTheRest)).requireKept(stamp);
  }
}
