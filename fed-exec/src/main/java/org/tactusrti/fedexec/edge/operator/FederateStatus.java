package org.tactusrti.fedexec.edge.operator;

import com.google.protobuf.ByteString;
import hla.rti1516e.LogicalTime;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.time.TimeType;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.Stance;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Standing;

/**
 * One member as it last answered, with its times read. A member that never has is at no known time.
 *
 * @param slowedBy the names of the receivers that keep it from more credit
 * @param inTransitFrom the names of the senders whose messages on direct links have yet to reach it
 */
record FederateStatus<T extends LogicalTime<T, ?>>(
    Member member,
    StatusPoll.Answer answer,
    @Nullable T time,
    @Nullable T requested,
    Stance.@Nullable Promise<T> promise,
    Stance.@Nullable Request<T> request,
    boolean regulating,
    Set<String> slowedBy,
    Set<String> inTransitFrom) {
  /**
   * Reads an answer.
   *
   * @throws IllegalArgumentException if a time in it is malformed
   */
  static <T extends LogicalTime<T, ?>> FederateStatus<T> of(
      Member member,
      StatusPoll.Answer answer,
      TimeType<T> timeType,
      boolean regulating,
      Set<String> slowedBy,
      Set<String> inTransitFrom) {
    Standing said = answer.latest();
    Function<ByteString, T> time = bytes -> timeType.decodeTime(bytes.toByteArray());
    Function<Standing.Limit, Bound<T>> bound =
        limit -> new Bound<>(time.apply(limit.getTime()), limit.getOpen());
    return new FederateStatus<>(
        member,
        answer,
        said.getTime().isEmpty() ? null : time.apply(said.getTime()),
        said.getRequested().isEmpty() ? null : time.apply(said.getRequested()),
        said.hasFloor()
            ? new Stance.Promise<>(
                bound.apply(said.getFloor()),
                timeType.decodeLookahead(said.getLookahead().toByteArray()))
            : null,
        said.hasGoal() && answer.current()
            ? new Stance.Request<>(
                bound.apply(said.getGoal()),
                said.getWakeable(),
                said.hasNext() ? time.apply(said.getNext()) : null)
            : null,
        regulating,
        slowedBy,
        inTransitFrom);
  }

  Standing report() {
    return answer.latest();
  }

  String name() {
    return member.name;
  }

  String quoted() {
    return Text.quote(name());
  }

  /** The earliest that it may still send, if nothing reaches it below {@code arrival}. */
  Bound<T> earliest(Bound<T> arrival, TimeType<T> timeType) {
    return promise == null ? timeType.start() : promise.given(request, arrival);
  }

  /** Why it may be slow to do what others wait for, as a clause; empty if no reason shows. */
  String delayReason() {
    return !answer.current()
        ? "does not answer: its process may be stopped"
        : report().getCallbacksWaiting() ? "has callbacks that it is not taking" : "";
  }
}
