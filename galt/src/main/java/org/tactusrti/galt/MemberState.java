package org.tactusrti.galt;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.Lookahead;
import org.tactusrti.time.galt.Stance;
import org.tactusrti.time.galt.TimeAxis;

/** What a coordinator knows of one member's promise and wait, and the GALT it has given it. */
final class MemberState<T extends LogicalTime<T, ?>> extends BoundHeap.Entry<T> {
  final int handle;
  private final TimeAxis<T> axis;
  private final BoundHeap<T, MemberState<T>> promises;
  private final NextMessageWaiters<T> waiters;

  /** Its key among the {@link #waiters}, or null if no message would wake it. */
  private @Nullable Bound<T> group;

  /** The lookahead that the key was made from. */
  private @Nullable Lookahead<T> groupedBy;

  /** The floor it was admitted with; null while it does not regulate. */
  private @Nullable Bound<T> admitted;

  private Stance.@Nullable Promise<T> promise;
  private Stance.@Nullable Request<T> request;

  /** No message that it has not acknowledged is stamped below this. */
  private Bound<T> inTransit;

  /** The highest GALT that it may be using. */
  Bound<T> issued;

  /** It may send nothing below this: its floor at admission, or a later newcomer's if lower. */
  Bound<T> vouched;

  /** The serial of its last petition. */
  int petition;

  /** The answer to that petition. */
  boolean accepted;

  /** It keeps its own places in the heap and among the waiters of a {@link GaltSolver}. */
  MemberState(
      int handle,
      TimeAxis<T> axis,
      BoundHeap<T, MemberState<T>> promises,
      NextMessageWaiters<T> waiters) {
    super(axis.end());
    this.handle = handle;
    this.axis = axis;
    this.inTransit = axis.end();
    this.issued = axis.start();
    this.vouched = issued;
    this.promises = promises;
    this.waiters = waiters;
  }

  void regulate(Bound<T> floor) {
    admitted = floor;
    vouched = floor;
    promise = null;
    rank();
  }

  void lower(Bound<T> floor) {
    issued = issued.min(floor);
    vouched = vouched.min(floor);
  }

  void deregulate() {
    admitted = null;
    promise = null;
    rank();
  }

  /** A stance without a promise does not end regulation, nor does one with a promise begin it. */
  void update(Stance<T> stance, Bound<T> leastInTransit) {
    if (admitted != null && stance.promise() != null) {
      promise = stance.promise();
    }
    request = stance.request();
    inTransit = leastInTransit;
    rank();
  }

  Stance.@Nullable Request<T> request() {
    return request;
  }

  Bound<T> inTransit() {
    return inTransit;
  }

  void inTransit(Bound<T> least) {
    inTransit = least;
    if (request != null && request.wakeable()) {
      rank();
    }
  }

  private void rank() {
    if (admitted == null) {
      promises.remove(this);
    } else {
      promises.put(this, promise(axis.end()));
    }
    Lookahead<T> lookahead =
        promise != null && request != null && request.wakeable() ? promise.lookahead() : null;
    if (!Objects.equals(lookahead, groupedBy)) {
      Bound<T> left = group;
      groupedBy = lookahead;
      group = lookahead == null ? null : lookahead.after(axis.start());
      waiters.move(this, left, group);
    }
  }

  /**
   * The earliest timestamp it may still send, if no new message reaches it below {@code arrival}.
   */
  Bound<T> promise(Bound<T> arrival) {
    if (promise != null) {
      return promise.given(request, inTransit.min(arrival));
    }
    return admitted == null ? axis.end() : admitted;
  }

  /** The least that its lookahead lets it send in answer to a message. */
  Bound<T> soonestAnswer(Bound<T> arrival) {
    return requireNonNull(promise).lookahead().after(arrival);
  }
}
