package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;

/**
 * All that a GALT algorithm needs to know of a federate's time.
 *
 * @param promise what it may still send; null while it does not regulate
 * @param request what it waits for; null while it does not wait for GALT
 * @param petition its wish to be woken by a best-effort message, if it has one
 */
public record Stance<T extends LogicalTime<T, ?>>(
    @Nullable Promise<T> promise, @Nullable Request<T> request, @Nullable Petition<T> petition) {
  /**
   * A regulator's promise.
   *
   * @param floor it sends nothing below this, whatever happens
   * @param lookahead what it adds to the time at which a message wakes it
   */
  public record Promise<T extends LogicalTime<T, ?>>(Bound<T> floor, Lookahead<T> lookahead) {

    /**
     * The earliest timestamp that the federate may still send, if it waits on {@code request} and
     * no message reaches it below {@code arrival}.
     */
    public Bound<T> given(@Nullable Request<T> request, Bound<T> arrival) {
      return request != null && request.wakeable()
          ? floor.max(lookahead.after(request.need(arrival)))
          : floor;
    }
  }

  /**
   * A constrained federate's wait.
   *
   * @param goal the least GALT that grants the time requested
   * @param wakeable whether an earlier message ends the wait, as in a next message request
   * @param next the timestamp of its earliest undelivered message; null if it has none
   */
  public record Request<T extends LogicalTime<T, ?>>(
      Bound<T> goal, boolean wakeable, @Nullable T next) {
    /**
     * The least GALT at which the federate can take a message or its grant, if no further message
     * reaches it below {@code arrival}.
     */
    public Bound<T> need(Bound<T> arrival) {
      Bound<T> need =
          goal.min(goal.open() && !arrival.open() ? Bound.above(arrival.time()) : arrival);
      return next == null ? need : need.min(new Bound<>(next, goal.open()));
    }
  }

  /**
   * A best-effort message would wake the federate earlier than it promised. The coordinator may
   * accept only if it has given no member a GALT above the promise that follows from {@code stamp}.
   * The federate is granted nothing until it has an answer; a refusal is always safe.
   *
   * @param serial names it in {@link GaltMember.Host#answer}; a federate counts its petitions from
   *     1
   * @param stamp the timestamp of the message
   */
  public record Petition<T extends LogicalTime<T, ?>>(int serial, T stamp) {}
}
