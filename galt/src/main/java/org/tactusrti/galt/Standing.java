package org.tactusrti.galt;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.Stance;
import org.tactusrti.time.galt.TimeAxis;

/** What a coordinator knows of one member's promise and wait, and the GALT it has given it. */
final class Standing<T extends LogicalTime<T, ?>> {
  private final TimeAxis<T> axis;
  private final Ranking<T, Standing<T>>.Place byPromise;
  private final Sleepers<T> sleepers;
  private @Nullable Bound<T> group;

  /** The floor it was admitted with; null while it does not regulate. */
  private @Nullable Bound<T> admitted;

  private Stance.@Nullable Promise<T> promise;
  private Stance.@Nullable Request<T> request;

  /** No message that it has not acknowledged is stamped below this. */
  private Bound<T> inTransit;

  /** The highest GALT that it may be using. */
  Bound<T> issued;

  /** Its floor at admission, or a later newcomer's if that is lower. */
  Bound<T> vouched;

  /** Its last petition's serial, and the answer. */
  int petition;

  boolean accepted;

  /** It keeps its own places in a {@link Solution}. */
  Standing(TimeAxis<T> axis, Ranking<T, Standing<T>> promises, Sleepers<T> sleepers) {
    this.axis = axis;
    this.inTransit = axis.end();
    this.issued = axis.start();
    this.vouched = issued;
    this.byPromise = promises.place(this);
    this.sleepers = sleepers;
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
      byPromise.withdraw();
    } else {
      byPromise.rank(promise(axis.end()));
    }
    Bound<T> left = group;
    group =
        promise != null && request != null && request.wakeable()
            ? soonestAnswer(axis.start())
            : null;
    sleepers.move(this, left, group);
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
