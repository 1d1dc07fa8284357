package org.tactusrti.wire;

import static org.tactusrti.wire.BigEndian.readInt;
import static org.tactusrti.wire.BigEndian.writeInt;
import static org.tactusrti.wire.DataMessage.ENTRY_BYTES;
import static org.tactusrti.wire.DataMessage.TABLE;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Part of a long update, for a receiver that has only some of its attributes in scope. It has a
 * header and a table of its own, and refers to the tag and the values of the whole. It arrives as a
 * {@link DataMessage}.
 */
final class TrimmedUpdate extends Packet {
  private final byte[] head;
  private final List<ByteBuffer> rest;

  private TrimmedUpdate(byte[] head, List<ByteBuffer> rest, int size) {
    super(size);
    this.head = head;
    this.rest = rest;
  }

  static Packet of(DataMessage whole, BitSet attributes, int count) {
    byte[] source = whole.bytes();
    byte[] head = new byte[TABLE + count * ENTRY_BYTES];
    System.arraycopy(source, 0, head, 0, TABLE);
    writeInt(head, DataMessage.COUNT, count);
    int shift = whole.timeStart - head.length;
    for (int at = DataMessage.TIME_END; at <= DataMessage.TAG_END; at += Integer.BYTES) {
      writeInt(head, at, readInt(source, at) - shift);
    }
    List<ByteBuffer> rest = new ArrayList<>();
    // Neighbouring values share one part.
    int from = whole.timeStart;
    int to = whole.valueStart(0);
    int size = to - shift;
    for (int i = 0, entry = TABLE; i < whole.count; i++) {
      if (attributes.get(whole.handle(i))) {
        int start = whole.valueStart(i);
        if (start != to) {
          addPart(rest, source, from, to);
          from = start;
        }
        to = whole.valueStart(i + 1);
        size += to - start;
        writeInt(head, entry, whole.handle(i));
        writeInt(head, entry + Integer.BYTES, size);
        entry += ENTRY_BYTES;
      }
    }
    addPart(rest, source, from, to);
    TrimmedUpdate trimmed = new TrimmedUpdate(head, rest, size);
    return size > SHORT_BYTES ? trimmed : new DataMessage(trimmed.bytes());
  }

  private static void addPart(List<ByteBuffer> parts, byte[] source, int from, int to) {
    if (to > from) {
      parts.add(ByteBuffer.wrap(source, from, to - from));
    }
  }

  @Override
  public int epoch() {
    return readInt(head, DataMessage.EPOCH);
  }

  @Override
  public Packet withEpoch(int epoch) {
    byte[] copy = head.clone();
    writeInt(copy, DataMessage.EPOCH, epoch);
    return new TrimmedUpdate(copy, rest, size());
  }

  @Override
  public boolean isBestEffort() {
    return head[DataMessage.BEST_EFFORT] != 0;
  }

  @Override
  public int weight() {
    return size() + MESSAGE_OVERHEAD_BYTES;
  }

  @Override
  public boolean needsCredit() {
    return !isBestEffort();
  }

  @Override
  EncodedFrame encode() {
    return new EncodedFrame(head, rest, size());
  }

  @Override
  public byte[] bytes() {
    ByteBuffer all = ByteBuffer.allocate(size()).put(head);
    for (ByteBuffer part : rest) {
      all.put(part.duplicate());
    }
    return all.array();
  }
}
