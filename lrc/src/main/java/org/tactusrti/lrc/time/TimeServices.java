package org.tactusrti.lrc.time;

import com.google.protobuf.ByteString;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.OrderType;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.FederateUnableToUseTime;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.callback.Inbox;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.federation.Roster;
import org.tactusrti.time.FederateTime;
import org.tactusrti.time.PluginFailure;
import org.tactusrti.time.SignalChannel;
import org.tactusrti.time.StampedMessage;
import org.tactusrti.time.TimeEvent;
import org.tactusrti.time.TimeRefusal;
import org.tactusrti.time.TimeType;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.Retracted;
import org.tactusrti.wire.proto.SavedTime;
import org.tactusrti.wire.proto.Standing;

/** One membership's TIME: takes its frames and messages, and gives the inbox its callbacks. */
public final class TimeServices<T extends LogicalTime<T, ?>>
    implements Inbox.Time, FederateTime.Host<Message> {
  /** What {@link #poll} gives in place of a callback while TIME has stopped for a save. */
  public static final Callback HALTED = federate -> {};

  private final TimeType<T> timeline;
  private final Peer fedExec;
  private final Roster roster;
  private final Inbox inbox;
  private final Recipient recipient;
  private final FederateTime<T, Message> time;
  private final TimedSending<T> sending;
  private final Retractions<T> retractions;
  private final TimeCodec<T> codec;
  private final Recipient.Deletes deletes;
  private final HeldDeletes heldDeletes;
  private final ReplayedDeletes<T> replayedDeletes;
  private final SimultaneousUpdates<T> simultaneous;

  /** The deletes that a flush has delivered, whose objects stay known until their times (6.15). */
  private final DeleteSchedule<T> flushedDeletes;

  private final Consumer<Message> takeEffect;
  private final Consumer<PluginFailure> whenGaltFails;

  public TimeServices(
      int self,
      TimeType<T> timeline,
      GaltAlgorithm algorithm,
      Consumer<PluginFailure> whenGaltFails,
      Peer fedExec,
      Roster roster,
      Inbox inbox,
      Recipient recipient,
      Recipient.Deletes deletes) {
    this.codec = new TimeCodec<>(timeline);
    this.timeline = timeline;
    this.fedExec = fedExec;
    this.roster = roster;
    this.inbox = inbox;
    this.recipient = recipient;
    this.retractions = new Retractions<>(codec, deletes);
    this.deletes = deletes;
    this.takeEffect = deletes::takeEffect;
    this.whenGaltFails = whenGaltFails;
    this.time = new FederateTime<>(timeline, algorithm, this);
    this.sending = new TimedSending<>(self, codec, time, fedExec, deletes);
    this.heldDeletes = new HeldDeletes(inbox);
    this.replayedDeletes = new ReplayedDeletes<>(time, codec, inbox);
    this.simultaneous = new SimultaneousUpdates<>(time, codec);
    this.flushedDeletes = new DeleteSchedule<>(codec);
  }

  /** The services that need nothing but TIME itself. */
  public FederateTime<T, Message> core() {
    return time;
  }

  public TimedSending<T> sending() {
    return sending;
  }

  public HeldDeletes heldDeletes() {
    return heldDeletes;
  }

  public ReplayedDeletes<T> replayedDeletes() {
    return replayedDeletes;
  }

  public LogicalTimeFactory<T, ?> factory() {
    return timeline.factory();
  }

  public void disableRegulation() throws TimeRegulationIsNotEnabled {
    time.disableRegulation();
    sending.reached(timeline.end().time());
  }

  public void disableConstraint() throws TimeConstrainedIsNotEnabled {
    time.disableConstraint();
    flushedDeletes.takeUpTo(timeline.end().time(), takeEffect);
  }

  public TimeQueryReturn queryGalt() throws NotConnected {
    return query(time::galt);
  }

  public TimeQueryReturn queryLits() throws NotConnected {
    return query(time::lits);
  }

  private TimeQueryReturn query(Supplier<@Nullable T> value) throws NotConnected {
    AtomicBoolean current = new AtomicBoolean();
    time.refresh(() -> current.set(true));
    fedExec.await(current::get);
    T answer = value.get();
    return new TimeQueryReturn(answer != null, answer);
  }

  @Override
  public void requestFailed(String reason) {
    inbox.post(Frame.newBuilder().setFailure(reason).build());
  }

  @Override
  public void algorithmFailed(PluginFailure failure) {
    whenGaltFails.accept(failure);
  }

  @Override
  public void send(SignalChannel lane, byte[] message) {
    fedExec.send(
        lane == SignalChannel.DATA,
        message,
        time.isRegulating() ? codec.bytes(time.time()) : ByteString.EMPTY);
  }

  /** Runs {@code action} once GALT and LITS are current. */
  public void whenCurrent(Runnable action) {
    time.refresh(action);
  }

  /** One of TIME's values, encoded; no bytes if it is undefined. */
  public byte[] encoded(Function<FederateTime<T, Message>, @Nullable T> which) {
    T value = which.apply(time);
    return value == null ? new byte[0] : timeline.encode(value);
  }

  public Standing.Builder standing() {
    return Standings.of(time, codec);
  }

  public T decode(ByteString encoded) {
    return codec.time(encoded);
  }

  /** Checks and encodes the time of a save: one that no constrained federate can have reached. */
  public ByteString saveTime(@Nullable LogicalTime<?, ?> given)
      throws InvalidLogicalTime, LogicalTimeAlreadyPassed, FederateUnableToUseTime, NotConnected {
    T when = timeline.time(given);
    String fault = null;
    if (time.isRegulating()) {
      try {
        time.requireSendable(when);
        return codec.bytes(when);
      } catch (TimeRefusal e) {
        fault = e.getMessage();
      }
    }
    T galt = queryGalt().timeIsValid ? time.galt() : null;
    if (galt != null && when.compareTo(galt) > 0) {
      return codec.bytes(when);
    }
    if (galt == null && fault == null) {
      throw new FederateUnableToUseTime(
          "no federate regulates, so a save can have no time; ask for one without");
    }
    throw new LogicalTimeAlreadyPassed(
        fault != null ? fault : "time " + when + " is not above this federate's GALT " + galt);
  }

  /** Stops for a save at this time, and says whether that is still possible. */
  public boolean haltAt(ByteString when) {
    return time.saving().haltAt(codec.time(when));
  }

  public SavedTime.Builder save() {
    SavedTime.Builder saved =
        new SavedTimes<>(codec)
            .write(time.saving().snapshot())
            .addAllFlushedDeletes(flushedDeletes.all());
    heldDeletes.save(saved);
    replayedDeletes.save(saved);
    sending.save(saved);
    retractions.save(saved);
    return saved;
  }

  public void restore(SavedTime saved) {
    time.saving().restore(new SavedTimes<>(codec).read(saved));
    saved.getFlushedDeletesList().forEach(flushedDeletes::add);
    heldDeletes.restore(saved);
    replayedDeletes.restore(saved);
    sending.restore(saved);
    retractions.restore(saved);
  }

  /** Takes a message from the FedExec's TIME. */
  public void signal(ByteString message) {
    boolean before = time.isAboutToBeConstrained();
    time.input().signal(message.toByteArray(), 0, message.size());
    if (!before && time.isAboutToBeConstrained()) {
      // What was sent in timestamp order and waits in receive order must precede the constraint.
      inbox.renewCutOff();
    }
  }

  /** Queues a message from the FedExec, in TIME or in the inbox. */
  public void arrived(Frame frame) {
    Message message = frame.getMessage();
    if (message.getSerial() == 0) {
      if (!heldDeletes.hold(message)) {
        inbox.post(frame);
      }
    } else {
      String sender = roster.find(message.getSender());
      // Only a best-effort message can come after its sender has left, and so it may be lost.
      if (sender != null) {
        arrived(codec.stamped(message, sender), frame);
      }
    }
  }

  private void arrived(StampedMessage<T, Message> stamped, Frame frame) {
    Message message = stamped.message();
    if (message.getKind() == Message.Kind.RETRACTION) {
      retracted(stamped);
      return;
    }
    retractions.prune(message);
    boolean taken =
        message.getBestEffort()
            ? retractions.isRetracted(message) || time.input().receiveBestEffort(stamped)
            : time.input().receive(stamped, message.getColour());
    if (taken) {
      simultaneous.note(message, true);
    } else {
      inbox.post(frame);
    }
  }

  private void retracted(StampedMessage<T, Message> stamped) {
    Message retraction = stamped.message();
    time.input().receiveRetraction(stamped, retraction.getColour());
    inbox.withdraw(retraction);
    if (retraction.getSubject() != 0) {
      deletes.retractionArrived(retraction);
      replayedDeletes.retractionArrived(retraction);
    }
    if (retractions.retract(retraction)) {
      inbox.post(
          Frame.newBuilder()
              .setRetracted(Retracted.newBuilder().setRetraction(retraction))
              .build());
    }
  }

  /** The retraction of a message that had been delivered has its turn. */
  public Callback take(Retracted notice) {
    Message retraction = retractions.migrate(notice);
    if (retraction.getSubject() != 0) {
      flushedDeletes.remove(retraction);
      deletes.retracted(retraction);
    }
    RetractionId handle =
        new RetractionId(
            retraction.getSender(), retraction.getSerial(), codec.time(retraction.getTime()));
    return federate -> federate.requestRetraction(handle);
  }

  /** A federate has left. Its objects, if it had them deleted, outlive their queued updates. */
  public void left(int member) {
    retractions.left(member);
    heldDeletes.senderLeft(time.queuedFrom(member).stream().map(StampedMessage::message));
  }

  @Override
  public boolean wants(Message message) {
    heldDeletes.taken(message);
    simultaneous.note(message, false);
    return isWanted(message)
        && !(message.getKind() == Message.Kind.DELETE
            && simultaneous.postpone(
                message, Objects.requireNonNullElse(roster.find(message.getSender()), "")));
  }

  private boolean isWanted(Message message) {
    boolean wanted = recipient.wants(message);
    if (!wanted && message.getKind() == Message.Kind.DELETE) {
      deletes.discarded(message);
    }
    return wanted;
  }

  @Override
  public boolean acceptsReceiveOrder() {
    return time.acceptsReceiveOrder();
  }

  /** A receive-order message has its turn. */
  public @Nullable Callback receive(Message message) {
    return isWanted(message) ? deliver(message, OrderType.RECEIVE) : null;
  }

  @Override
  public boolean isReady() {
    return time.grants().isReady();
  }

  @Override
  public @Nullable Callback poll() {
    TimeEvent event = time.grants().poll();
    if (event == TimeEvent.TIMESTAMP_ORDER_MESSAGE) {
      return deliver(time.grants().takeDelivered().message(), OrderType.TIMESTAMP);
    } else if (event == TimeEvent.RECEIVE_ORDER_MESSAGE) {
      return deliver(time.grants().takeDelivered().message(), OrderType.RECEIVE);
    }
    inbox.renewCutOff();
    T now = time.time();
    if (event == TimeEvent.GRANT) {
      sending.reached(now);
      flushedDeletes.takeUpTo(now, takeEffect);
      simultaneous.clear();
      return federate -> federate.timeAdvanceGrant(now);
    } else if (event == TimeEvent.REGULATION_ENABLED) {
      flushedDeletes.takeUpTo(now, takeEffect);
      return federate -> federate.timeRegulationEnabled(now);
    } else if (event == TimeEvent.CONSTRAINT_ENABLED) {
      return federate -> federate.timeConstrainedEnabled(now);
    }
    return event == null ? null : HALTED;
  }

  private Callback deliver(Message message, OrderType received) {
    if (message.getTime().isEmpty()) {
      return recipient.receive(message, Timing.NONE);
    }
    T stamp = codec.time(message.getTime());
    if (message.getSerial() == 0) {
      return recipient.receive(
          message, new Timing(OrderType.RECEIVE, received, stamp, null, false));
    }
    boolean delete = message.getKind() == Message.Kind.DELETE;
    boolean flushed = delete && received == OrderType.TIMESTAMP && time.isFlushing();
    if (flushed) {
      flushedDeletes.add(message);
    }
    RetractionId handle = new RetractionId(message.getSender(), message.getSerial(), stamp);
    Callback callback =
        recipient.receive(
            message, new Timing(OrderType.TIMESTAMP, received, stamp, handle, flushed));
    // Even a safe message can be retracted: if this federate stops being constrained, a new
    // regulator may start behind it and wake the sender earlier than GALT allowed for.
    if (roster.find(message.getSender()) != null) {
      retractions.delivered(message, stamp);
    } else if (delete) {
      deletes.isFinal(message);
    }
    return callback;
  }
}
