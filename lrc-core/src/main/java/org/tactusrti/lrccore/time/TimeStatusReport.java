package org.tactusrti.lrccore.time;

import hla.rti1516e.LogicalTime;
import java.util.function.Function;
import org.tactusrti.time.FederateTime;
import org.tactusrti.time.TimeStatus;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.Stance;
import org.tactusrti.wire.proto.Standing;

/** Writes a federate's position in time for an inquiry. */
final class TimeStatusReport {
  private TimeStatusReport() {}

  static <T extends LogicalTime<T, ?>> Standing.Builder of(
      FederateTime<T, ?> time, TimeCodec<T> codec) {
    TimeStatus<T> position = time.status();

    Function<Bound<T>, Standing.Limit> limit =
        bound ->
            Standing.Limit.newBuilder()
                .setTime(codec.bytes(bound.time()))
                .setOpen(bound.open())
                .build();
    Standing.Builder standing =
        Standing.newBuilder()
            .setTime(codec.bytes(position.time()))
            .setConstrained(time.isConstrained())
            .setRequest(request(position))
            .setGrants(position.grants())
            .setQueued(time.queued().size());
    if (position.requested() != null) {
      standing.setRequested(codec.bytes(position.requested()));
    }
    Stance.Promise<T> promise = position.stance().promise();
    if (promise != null) {
      standing
          .setFloor(limit.apply(promise.floor()))
          .setLookahead(codec.bytes(promise.lookahead()));
    }
    Stance.Request<T> wait = position.stance().request();
    if (wait != null) {
      standing.setGoal(limit.apply(wait.goal())).setWakeable(wait.wakeable());
      if (wait.next() != null) {
        standing.setNext(codec.bytes(wait.next()));
      }
    }
    return standing;
  }

  private static Standing.Request request(TimeStatus<?> position) {
    if (position.advance() == null) {
      return position.becomingRegulator()
          ? Standing.Request.enableTimeRegulation
          : position.becomingConstrained()
              ? Standing.Request.enableTimeConstrained
              : Standing.Request.none;
    }
    return switch (position.advance()) {
      case TIME -> Standing.Request.timeAdvanceRequest;
      case TIME_AVAILABLE -> Standing.Request.timeAdvanceRequestAvailable;
      case NEXT_MESSAGE -> Standing.Request.nextMessageRequest;
      case NEXT_MESSAGE_AVAILABLE -> Standing.Request.nextMessageRequestAvailable;
      case FLUSH_QUEUE -> Standing.Request.flushQueueRequest;
    };
  }
}
