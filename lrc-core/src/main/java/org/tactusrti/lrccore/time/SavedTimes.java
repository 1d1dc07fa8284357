package org.tactusrti.lrccore.time;

import com.google.protobuf.ByteString;
import hla.rti1516e.LogicalTime;
import org.tactusrti.time.Advance;
import org.tactusrti.time.SentMessage;
import org.tactusrti.time.TimeSnapshot;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.Lookahead;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.DataMessages;
import org.tactusrti.wire.proto.SavedTime;

/** TIME's snapshot, to and from its form in a save. */
record SavedTimes<T extends LogicalTime<T, ?>>(TimeCodec<T> codec) {

  SavedTime.Builder write(TimeSnapshot<T, DataMessage> snapshot) {
    SavedTime.Builder saved =
        SavedTime.newBuilder()
            .setTime(codec.bytes(snapshot.time()))
            .setPosition(write(snapshot.position()))
            .setConstrained(snapshot.constrained())
            .setConstraintPending(snapshot.constraintPending())
            .setAsynchronous(snapshot.asynchronous());
    TimeSnapshot.Regulating<T> regulating = snapshot.regulating();
    if (regulating != null) {
      SavedTime.Regulating.Builder promise =
          saved
              .getRegulatingBuilder()
              .setFloor(write(regulating.floor()))
              .setRequestedLookahead(codec.bytes(regulating.requested()))
              .setActualLookahead(codec.bytes(regulating.actual()))
              .setFirstSerial(regulating.firstSerial());
      regulating
          .retracted()
          .forEach(
              sent ->
                  promise
                      .addRetractedBuilder()
                      .setTime(codec.bytes(sent.stamp()))
                      .setSerial(sent.serial()));
    }
    Lookahead<T> applied = snapshot.applied();
    if (applied != null) {
      saved.setAppliedLookahead(codec.bytes(applied));
    }
    TimeSnapshot.Request<T> request = snapshot.request();
    if (request != null) {
      T promised = request.promised();
      saved
          .getRequestBuilder()
          .setKind(request.kind().name())
          .setRequested(codec.bytes(request.requested()))
          .setTarget(codec.bytes(request.target()))
          .setWoken(request.woken())
          .setPromised(promised == null ? ByteString.EMPTY : codec.bytes(promised));
    }
    snapshot
        .queue()
        .forEach(
            queued ->
                saved.addQueue(
                    SavedTime.Queued.newBuilder()
                        .setMessage(DataMessages.toProto(queued.message()))
                        .setSenderName(queued.senderName())));
    return saved;
  }

  TimeSnapshot<T, DataMessage> read(SavedTime saved) {
    return new TimeSnapshot<>(
        codec.time(saved.getTime()),
        bound(saved.getPosition()),
        saved.getConstrained(),
        saved.getConstraintPending(),
        saved.getAsynchronous(),
        saved.hasRegulating() ? read(saved.getRegulating()) : null,
        saved.getAppliedLookahead().isEmpty() ? null : codec.lookahead(saved.getAppliedLookahead()),
        saved.hasRequest() ? read(saved.getRequest()) : null,
        saved.getQueueList().stream()
            .map(
                queued ->
                    codec.stamped(DataMessages.of(queued.getMessage(), 0), queued.getSenderName()))
            .toList());
  }

  private TimeSnapshot.Regulating<T> read(SavedTime.Regulating saved) {
    return new TimeSnapshot.Regulating<>(
        bound(saved.getFloor()),
        codec.lookahead(saved.getRequestedLookahead()),
        codec.lookahead(saved.getActualLookahead()),
        saved.getFirstSerial(),
        saved.getRetractedList().stream()
            .map(sent -> new SentMessage<>(codec.time(sent.getTime()), sent.getSerial()))
            .toList());
  }

  private TimeSnapshot.Request<T> read(SavedTime.Request saved) {
    return new TimeSnapshot.Request<>(
        Advance.valueOf(saved.getKind()),
        codec.time(saved.getRequested()),
        codec.time(saved.getTarget()),
        saved.getWoken(),
        saved.getPromised().isEmpty() ? null : codec.time(saved.getPromised()));
  }

  private SavedTime.Limit.Builder write(Bound<T> bound) {
    return SavedTime.Limit.newBuilder().setTime(codec.bytes(bound.time())).setOpen(bound.open());
  }

  private Bound<T> bound(SavedTime.Limit saved) {
    return new Bound<>(codec.time(saved.getTime()), saved.getOpen());
  }
}
