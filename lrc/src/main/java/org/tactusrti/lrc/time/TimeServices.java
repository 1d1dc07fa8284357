package org.tactusrti.lrc.time;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.OrderType;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.callback.Failure;
import org.tactusrti.lrc.callback.Inbox;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.federation.Roster;
import org.tactusrti.time.FederateTime;
import org.tactusrti.time.Lane;
import org.tactusrti.time.Stamped;
import org.tactusrti.time.TimeEvent;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.Timeline;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;

/** One membership's TIME: takes its frames and messages, and gives the inbox its callbacks. */
public final class TimeServices<T extends LogicalTime<T, ?>> implements Inbox.Source {
  private final Timeline<T> timeline;
  private final Peer fedExec;
  private final Roster roster;
  private final Inbox inbox;
  private final Recipient recipient;
  private final FederateTime<T, Message> time;
  private final TimedSending<T> sending;
  private final Retractions<T> retractions;

  /** For each object of a federate that has left, its last update that is still queued. */
  private final Map<Long, Message> lastUpdates = new HashMap<>();

  /** The deletes, caused by that leaving, that wait for those updates. */
  private final Map<Long, Message> heldDeletes = new HashMap<>();

  public TimeServices(
      int self,
      Timeline<T> timeline,
      GaltAlgorithm algorithm,
      Peer fedExec,
      Roster roster,
      Inbox inbox,
      Recipient recipient) {
    this.timeline = timeline;
    this.fedExec = fedExec;
    this.roster = roster;
    this.inbox = inbox;
    this.recipient = recipient;
    this.retractions = new Retractions<>(timeline);
    this.time =
        new FederateTime<>(
            timeline,
            algorithm,
            this::post,
            this::hasItsTurn,
            reason ->
                inbox.post(
                    () -> {
                      throw new Failure(reason);
                    }));
    this.sending = new TimedSending<>(self, timeline, time, fedExec);
  }

  /** The services that need nothing but TIME itself. */
  public FederateTime<T, Message> core() {
    return time;
  }

  public TimedSending<T> sending() {
    return sending;
  }

  public LogicalTimeFactory<T, ?> factory() {
    return timeline.factory();
  }

  public void disableRegulation() throws TimeRegulationIsNotEnabled {
    time.disableRegulation();
    sending.expireDooms();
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

  private void post(Lane lane, byte[] message) {
    ByteString bytes = UnsafeByteOperations.unsafeWrap(message);
    fedExec.send(
        lane == Lane.DATA
            ? Frame.newBuilder().setTime(bytes)
            : Frame.newBuilder().setControl(bytes));
  }

  /** Takes a message from the FedExec's TIME. */
  public void signal(ByteString message) {
    boolean before = time.isAboutToBeConstrained();
    time.intake().signal(message.toByteArray());
    if (!before && time.isAboutToBeConstrained()) {
      // What was sent in timestamp order and is queued in receive order must precede the
      // constraint.
      inbox.renewCutOff();
    }
  }

  /** Queues a message from the FedExec, in TIME or in the inbox. */
  public void arrived(Message message) {
    if (message.getOnResign() && lastUpdates.containsKey(message.getSubject())) {
      heldDeletes.put(message.getSubject(), message);
    } else if (message.getSerial() == 0) {
      inbox.post(message);
    } else {
      String sender = roster.find(message.getSender());
      // Only a best-effort message can come after its sender has left, and so it may be lost.
      if (sender != null) {
        arrived(
            new Stamped<>(
                stamp(message), sender, message.getSender(), message.getSerial(), message));
      }
    }
  }

  private void arrived(Stamped<T, Message> stamped) {
    Message message = stamped.message();
    if (message.getKind() == Message.Kind.RETRACTION) {
      retracted(stamped);
      return;
    }
    retractions.prune(message);
    boolean taken =
        message.getBestEffort()
            ? retractions.isRetracted(message) || time.intake().receiveBestEffort(stamped)
            : time.intake().receive(stamped, message.getColour());
    if (!taken) {
      inbox.post(message);
    }
  }

  private void retracted(Stamped<T, Message> retraction) {
    time.intake().receiveRetraction(retraction, retraction.message().getColour());
    inbox.withdraw(
        message ->
            message.getSerial() == retraction.serial()
                && message.getSender() == retraction.sender());
    Runnable undo = retractions.retract(retraction.message());
    if (undo != null) {
      RetractionId handle =
          new RetractionId(retraction.sender(), retraction.serial(), retraction.stamp());
      inbox.post(
          () -> {
            undo.run();
            return federate -> federate.requestRetraction(handle);
          });
    }
  }

  /** A federate has left. Its objects, if it had them deleted, outlive their queued updates. */
  public void left(int member) {
    retractions.left(member);
    time.forEachQueued(
        message -> {
          if (message.getSender() == member && message.getKind() == Message.Kind.UPDATE) {
            lastUpdates.put(message.getSubject(), message);
          }
        });
  }

  /** Gives up waiting for an object's last updates, and returns its delete if that was held. */
  public @Nullable Message releaseDelete(long object) {
    lastUpdates.remove(object);
    return heldDeletes.remove(object);
  }

  private boolean hasItsTurn(Message message) {
    if (!lastUpdates.isEmpty() && lastUpdates.remove(message.getSubject(), message)) {
      Message delete = heldDeletes.remove(message.getSubject());
      if (delete != null) {
        inbox.post(delete);
        inbox.renewCutOff();
      }
    }
    return recipient.wants(message);
  }

  @Override
  public boolean acceptsReceiveOrder() {
    return time.acceptsReceiveOrder();
  }

  @Override
  public @Nullable Callback receive(Message message) {
    return recipient.wants(message) ? deliver(message, OrderType.RECEIVE) : null;
  }

  @Override
  public boolean isReady() {
    return time.grants().isReady();
  }

  @Override
  public @Nullable Callback poll() {
    TimeEvent<T, Message> event = time.grants().poll();
    if (event instanceof TimeEvent.Delivery<T, Message> delivery) {
      return deliver(delivery.message(), delivery.order());
    }
    inbox.renewCutOff();
    if (event instanceof TimeEvent.Grant<T, Message> grant) {
      sending.expireDooms();
      return federate -> federate.timeAdvanceGrant(grant.time());
    } else if (event instanceof TimeEvent.RegulationEnabled<T, Message> enabled) {
      return federate -> federate.timeRegulationEnabled(enabled.time());
    } else if (event instanceof TimeEvent.ConstraintEnabled<T, Message> enabled) {
      return federate -> federate.timeConstrainedEnabled(enabled.time());
    }
    return null;
  }

  private Callback deliver(Message message, OrderType received) {
    // Even a safe message can be retracted: if this federate stops being constrained, a new
    // regulator
    // may start behind it and wake the sender earlier than GALT allowed for.
    if (message.getSerial() != 0 && roster.find(message.getSender()) != null) {
      retractions.delivered(message, recipient.undo(message));
    }
    return recipient.receive(message, timing(message, received));
  }

  private Timing timing(Message message, OrderType received) {
    if (message.getTime().isEmpty()) {
      return Timing.NONE;
    }
    T stamp = stamp(message);
    return message.getSerial() == 0
        ? new Timing(OrderType.RECEIVE, received, stamp, null)
        : new Timing(
            OrderType.TIMESTAMP,
            received,
            stamp,
            new RetractionId(message.getSender(), message.getSerial(), stamp));
  }

  private T stamp(Message message) {
    return timeline.decodeTime(message.getTime().toByteArray());
  }
}
