package org.tactusrti.conformance.robustness;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.DataMessageWriter;
import org.tactusrti.wire.DataMessages;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.ProtobufPacket;
import org.tactusrti.wire.TimeSignal;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.SavedLrc;

/** Alters one field of a frame, or makes a frame up. Most values are near those of real frames. */
record FrameMutator(Random random) {
  private static final List<Integer> NUMBERS =
      List.of(-1, Integer.MAX_VALUE, Integer.MIN_VALUE, 1 << 20);
  private static final List<Double> TIMES =
      List.of(Double.NaN, -1.0, Double.POSITIVE_INFINITY, Double.MAX_VALUE, 0.0, 1e9);
  private static final List<String> TEXTS =
      List.of(
          "",
          "a",
          "b",
          "HLAfederation",
          "line\nbreak",
          "x".repeat(Limits.NAME_CHARACTERS + 1),
          "HLAreportException",
          "HLAreportFederateLost",
          "SAVE_ABORTED",
          "RESTORE_ABORTED",
          "ATTRIBUTE_SCOPE_ADVISORY");

  /** The result may be no packet at all. */
  byte[] alter(Packet packet) {
    if (packet instanceof ProtobufPacket protobuf) {
      return alter(protobuf.frame()).toByteArray();
    }
    if (random.nextInt(6) == 0) {
      return damage(packet.bytes());
    }
    if (random.nextInt(24) == 0) {
      return packet.withEpoch(number()).bytes();
    }
    if (packet instanceof TimeSignal signal) {
      int part = random.nextInt(8);
      return TimeSignal.of(
              signal.isWithData() ^ (part == 0),
              signal.epoch(),
              part == 1 || part == 2 ? alteredOrNew(signal.granted()) : signal.granted(),
              part > 2 ? alteredOrNew(signal.signal()) : signal.signal())
          .bytes();
    }
    var fields = DataMessages.toProto((DataMessage) packet).toBuilder();
    alter(fields);
    try {
      return DataMessages.of(fields.build(), packet.epoch()).bytes();
    } catch (IllegalArgumentException hasNoLayout) {
      return damage(packet.bytes());
    }
  }

  /** Changes one byte or the length, whatever the layout. */
  private byte[] damage(byte[] bytes) {
    return random.nextInt(3) == 0
        ? Arrays.copyOf(bytes, random.nextInt(bytes.length + 8))
        : altered(bytes.clone());
  }

  private byte[] alteredOrNew(byte[] bytes) {
    return bytes.length > 0 && random.nextInt(5) > 0 ? altered(bytes) : bytes();
  }

  private Frame alter(Frame frame) {
    if (!frame.getSave().getState().isEmpty() && random.nextBoolean()) {
      try {
        Message.Builder state = SavedLrc.parseFrom(frame.getSave().getState()).toBuilder();
        alter(state);
        return frame.toBuilder()
            .setSave(frame.getSave().toBuilder().setState(state.build().toByteString()))
            .build();
      } catch (InvalidProtocolBufferException e) {
        // It was made up.
      }
    }
    Frame.Builder altered = frame.toBuilder();
    alter(altered);
    return altered.build();
  }

  Packet invent(int epoch) {
    int layout = random.nextInt(16);
    if (layout == 0) {
      return TimeSignal.of(
          random.nextBoolean(), epoch, random.nextBoolean() ? new byte[0] : bytes(), bytes());
    }
    if (layout == 1) {
      DataMessageWriter writer =
          new DataMessageWriter()
              .start(one(List.of(DataMessage.Kind.values())), number(), number());
      writer.epoch = epoch;
      writer.serial = random.nextInt(3);
      writer.bestEffort = random.nextBoolean();
      writer.time = bytes();
      writer.floor = bytes();
      return (random.nextBoolean() ? writer : writer.add(number(), bytes())).finish();
    }
    Frame.Builder frame = Frame.newBuilder().setEpoch(epoch);
    FieldDescriptor kind = one(Frame.getDescriptor().getOneofs().get(0).getFields());
    return Packet.of(frame.setField(kind, value(frame, kind, 0)));
  }

  private void alter(Message.Builder message) {
    List<FieldDescriptor> set = List.copyOf(message.getAllFields().keySet());
    List<FieldDescriptor> all = message.getDescriptorForType().getFields();
    if (all.isEmpty()) {
      return;
    }
    FieldDescriptor field =
        one(
            set.isEmpty() || random.nextInt(message instanceof Frame.Builder ? 12 : 3) == 0
                ? all
                : set);
    if (!field.isRepeated()) {
      message.setField(field, altered(message, field, message.getField(field)));
      return;
    }
    List<Object> values = new ArrayList<>((List<?>) message.getField(field));
    int at = values.isEmpty() ? 0 : random.nextInt(values.size());
    switch (values.isEmpty() ? 0 : random.nextInt(6)) {
      case 0 -> values.add(value(message, field, 1));
      case 1 -> values.add(values.get(at));
      case 2 -> values.remove(at);
      default -> values.set(at, altered(message, field, values.get(at)));
    }
    message.setField(field, values);
  }

  private Object altered(Message.Builder owner, FieldDescriptor field, Object old) {
    if (old instanceof Message part) {
      Message.Builder altered = part.toBuilder();
      alter(altered);
      return altered.build();
    } else if (old instanceof ByteString bytes && !bytes.isEmpty() && random.nextInt(5) > 0) {
      return ByteString.copyFrom(altered(bytes.toByteArray()));
    } else if (old instanceof Integer number && random.nextBoolean()) {
      return number + (random.nextBoolean() ? 1 : -1);
    }
    return old instanceof Boolean flag ? !flag : value(owner, field, 1);
  }

  /** In a control message, a time follows its length. */
  private byte[] altered(byte[] bytes) {
    int at = random.nextInt(bytes.length);
    for (int i = at; i + Double.BYTES < bytes.length && at % 2 == 0; i++) {
      if (bytes[i] == Double.BYTES) {
        return ByteBuffer.wrap(bytes).putDouble(i + 1, time()).array();
      }
    }
    bytes[at] = (byte) (random.nextBoolean() ? random.nextInt(4) : random.nextInt());
    return bytes;
  }

  private Object value(Message.Builder owner, FieldDescriptor field, int depth) {
    return switch (field.getJavaType()) {
      case INT -> number();
      case LONG ->
          random.nextBoolean()
              ? number()
              : (long) random.nextInt(5) << Integer.SIZE | random.nextInt(4);
      case BOOLEAN -> random.nextBoolean();
      case STRING -> one(TEXTS);
      case BYTE_STRING -> ByteString.copyFrom(bytes());
      case ENUM -> field.getEnumType().findValueByNumberCreatingIfUnknown(random.nextInt(12));
      case MESSAGE -> invent(owner.newBuilderForField(field), depth);
      case DOUBLE -> random.nextGaussian();
      case FLOAT -> throw new IllegalArgumentException("no frame has " + field);
    };
  }

  private Message invent(Message.Builder part, int depth) {
    for (FieldDescriptor field : part.getDescriptorForType().getFields()) {
      if (depth < 3 && random.nextBoolean()) {
        Object value = value(part, field, depth + 1);
        part.setField(field, field.isRepeated() ? List.of(value) : value);
      }
    }
    return part.build();
  }

  private int number() {
    return random.nextInt(5) == 0 ? one(NUMBERS) : random.nextInt(random.nextBoolean() ? 6 : 100);
  }

  private byte[] bytes() {
    if (random.nextBoolean()) {
      return ByteBuffer.allocate(Double.BYTES).putDouble(time()).array();
    }
    byte[] bytes = new byte[random.nextInt(10)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) random.nextInt(i == 0 ? 12 : 2);
    }
    return bytes;
  }

  private double time() {
    return random.nextInt(3) == 0 ? one(TIMES) : random.nextInt(40);
  }

  private <V> V one(List<V> values) {
    return values.get(random.nextInt(values.size()));
  }
}
