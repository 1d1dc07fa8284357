package org.tactusrti.lrc.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.time.FederateTime;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.SavedTime;

/** The sending side of time management: stamps, serials, retraction, and deletes yet to happen. */
public final class TimedSending<T extends LogicalTime<T, ?>> {

  /** A timestamped delete, which leaves the object to its sender until that time. */
  private record Doom<T>(long serial, T stamp) {}

  private final int self;
  private final TimeCodec<T> codec;
  private final FederateTime<T, Message> time;
  private final Peer fedExec;
  private final Recipient recipient;
  private final Map<Long, Doom<T>> dooms = new LinkedHashMap<>();
  private long lastSerial;

  TimedSending(
      int self,
      TimeCodec<T> codec,
      FederateTime<T, Message> time,
      Peer fedExec,
      Recipient recipient) {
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
    } catch (InvalidLogicalTime e) {
      throw new InvalidMessageRetractionHandle(handle + " is from another federation", e);
    }
    time.retract(id.serial(), stamp);
    Message.Builder retraction =
        Message.newBuilder()
            .setKind(Message.Kind.RETRACTION)
            .setSender(self)
            .setSerial(id.serial())
            .setTime(codec.bytes(stamp));
    dooms.entrySet().stream()
        .filter(doom -> doom.getValue().serial() == id.serial())
        .findAny()
        .map(Map.Entry::getKey)
        .ifPresent(
            object -> {
              dooms.remove(object);
              retraction.setSubject(object);
            });
    fedExec.send(retraction.setColour(time.count(stamp)));
  }

  /** Whether a timestamped delete of the object has been sent. */
  public boolean isDoomed(long object) {
    return dooms.containsKey(object);
  }

  /** Ends the objects whose time has come; without regulation, that is all of them. */
  void expireDooms() {
    if (!dooms.isEmpty()) {
      dooms
          .entrySet()
          .removeIf(
              doom -> {
                boolean due =
                    !time.isRegulating() || doom.getValue().stamp().compareTo(time.time()) <= 0;
                if (due) {
                  recipient.expired(doom.getKey());
                }
                return due;
              });
    }
  }

  void save(SavedTime.Builder saved) {
    saved.setLastSerial(lastSerial);
    dooms.forEach(
        (object, doom) ->
            saved
                .addDeletesBuilder()
                .setSubject(object)
                .setSerial(doom.serial())
                .setTime(codec.bytes(doom.stamp())));
  }

  void restore(SavedTime saved) {
    lastSerial = saved.getLastSerial();
    saved
        .getDeletesList()
        .forEach(
            delete ->
                dooms.put(
                    delete.getSubject(),
                    new Doom<>(delete.getSerial(), codec.time(delete.getTime()))));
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
      Doom<T> doom = dooms.get(object);
      if (doom != null && value.compareTo(doom.stamp()) > 0) {
        throw new InvalidLogicalTime(
            "timestamp " + value + " is after the object's delete at " + doom.stamp());
      }
    }

    /** Leaves the object to its sender until the delete marked with this stamp takes effect. */
    public void doom(long object) {
      dooms.put(object, new Doom<>(serial, value));
    }
  }
}
