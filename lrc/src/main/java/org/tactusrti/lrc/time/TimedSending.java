package org.tactusrti.lrc.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.time.FederateTime;
import org.tactusrti.time.TimeRefusal;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.SavedTime;

/** The sending side of time management: stamps, serials, retraction, and deletes yet to happen. */
public final class TimedSending<T extends LogicalTime<T, ?>> {

  private final int self;
  private final TimeCodec<T> codec;
  private final FederateTime<T, Message> time;
  private final Peer fedExec;
  private final Recipient.Deletes recipient;

  /** Its timestamped deletes, each of which leaves the object to it until that time. */
  private final DeleteSchedule<T> deletes;

  private final Map<ObjectInstanceId, T> deletedAt = new HashMap<>();
  private final Consumer<Message> end = this::end;
  private long lastSerial;

  TimedSending(
      int self,
      TimeCodec<T> codec,
      FederateTime<T, Message> time,
      Peer fedExec,
      Recipient.Deletes recipient) {
    this.deletes = new DeleteSchedule<>(codec);
    this.recipient = recipient;
    this.self = self;
    this.codec = codec;
    this.time = time;
    this.fedExec = fedExec;
  }

  /**
   * Checks a call's timestamp.
   *
   * @param preferred {@code TIMESTAMP} if any of the call's data prefers that order
   */
  public Stamp stamp(@Nullable LogicalTime<?, ?> given, OrderType preferred)
      throws InvalidLogicalTime {
    Stamp stamp = new Stamp(codec.timeline().time(given));
    if (stamp.isOrdered(preferred)) {
      time.requireSendable(stamp.value);
    }
    return stamp;
  }

  public void retract(@Nullable MessageRetractionHandle handle)
      throws InvalidMessageRetractionHandle,
          TimeRegulationIsNotEnabled,
          MessageCanNoLongerBeRetracted {
    time.requireRegulating();
    if (!(handle instanceof RetractionId id) || id.sender() != self || id.serial() > lastSerial) {
      throw new InvalidMessageRetractionHandle(
          handle + " is not the handle of a message that this federate sent");
    }
    T stamp;
    try {
      stamp = codec.timeline().time(id.stamp());
    } catch (TimeRefusal e) {
      throw new InvalidMessageRetractionHandle(handle + " is from another federation", e);
    }
    time.retract(id.serial(), stamp);
    Message.Builder retraction =
        Message.newBuilder()
            .setKind(Message.Kind.RETRACTION)
            .setSender(self)
            .setSerial(id.serial())
            .setTime(codec.bytes(stamp));
    Message delete = deletes.remove(retraction.build());
    if (delete != null) {
      deletedAt.remove(new ObjectInstanceId(delete.getSubject()));
      retraction.setSubject(delete.getSubject());
    }
    fedExec.send(retraction.setColour(time.count(stamp)));
  }

  /** Whether a timestamped delete of the object has been sent. */
  public boolean isDoomed(long object) {
    return deletedAt.containsKey(new ObjectInstanceId(object));
  }

  private void schedule(Message delete) {
    deletes.add(delete.toBuilder().setSender(self).build());
    deletedAt.put(new ObjectInstanceId(delete.getSubject()), codec.time(delete.getTime()));
  }

  /** Ends the objects that it has deleted at this time or earlier. */
  void reached(T now) {
    deletes.takeUpTo(now, end);
  }

  private void end(Message delete) {
    deletedAt.remove(new ObjectInstanceId(delete.getSubject()));
    recipient.ownDeleteTookEffect(delete.getSubject());
  }

  void save(SavedTime.Builder saved) {
    saved.setLastSerial(lastSerial).addAllDeletes(deletes.all());
  }

  void restore(SavedTime saved) {
    lastSerial = saved.getLastSerial();
    saved.getDeletesList().forEach(this::schedule);
  }

  /** A checked timestamp. All the timestamp-order messages marked with it share one serial. */
  public final class Stamp implements Stamping {
    private final T value;
    private long serial;

    private Stamp(T value) {
      this.value = value;
    }

    @Override
    public boolean isOrdered(OrderType preferred) {
      return preferred == OrderType.TIMESTAMP && time.isRegulating();
    }

    @Override
    public void mark(Message.Builder message, boolean ordered) {
      message.setTime(codec.bytes(value));
      if (ordered) {
        if (serial == 0) {
          serial = ++lastSerial;
        }
        message.setSerial(serial).setFloor(codec.bytes(time.sending(serial)));
        if (!message.getBestEffort()) {
          message.setColour(time.count(value));
        }
      }
    }

    @Override
    public MessageRetractionReturn receipt() {
      return serial == 0
          ? NONE.receipt()
          : new MessageRetractionReturn(true, new RetractionId(self, serial, value));
    }

    /** Refuses a timestamp-order update that would follow its object's delete. */
    public void requireAlive(long object) throws InvalidLogicalTime {
      T deleted = deletedAt.get(new ObjectInstanceId(object));
      if (deleted != null && value.compareTo(deleted) > 0) {
        throw new InvalidLogicalTime(
            "timestamp " + value + " is after the object's delete at " + deleted);
      }
    }

    /** Leaves the object to its sender until the delete marked with this stamp takes effect. */
    public void doom(long object) {
      schedule(
          Message.newBuilder()
              .setSubject(object)
              .setSerial(serial)
              .setTime(codec.bytes(value))
              .build());
    }
  }
}
