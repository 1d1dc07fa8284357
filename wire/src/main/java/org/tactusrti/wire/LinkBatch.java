package org.tactusrti.wire;

import static org.tactusrti.wire.BigEndian.readInt;
import static org.tactusrti.wire.BigEndian.readLong;
import static org.tactusrti.wire.BigEndian.writeInt;
import static org.tactusrti.wire.BigEndian.writeLong;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The messages that one federate sends another in one write to a direct link, with what must be
 * acted on before them.
 *
 * <p>After the layout byte come the batch's number and its mark, in eight bytes each, and the
 * number of its dependencies, in four. A dependency is a sender and a receiver, in four bytes each,
 * and a batch between them, in eight: twice its number, and one more if all its messages are
 * counted. Each message then follows its length.
 */
public final class LinkBatch extends Packet {
  /** The longest message that a batch carries. */
  public static final int MOST_MESSAGE_BYTES = 8 << 20;

  /** A last message that is longer than this is not copied. */
  private static final int MOST_COPIED_BYTES = 8 << 10;

  private static final int NUMBER = 1;
  private static final int MARK = 9;
  private static final int DEPENDENCY_COUNT = 17;
  private static final int DEPENDENCIES = 21;
  private static final int DEPENDENCY_BYTES = 16;

  /** Its place among the batches from its sender to its receiver, from 1. */
  public final long number;

  /** The sender's last mark, which must have come through the FedExec before it is acted on. */
  public final long mark;

  public final int dependencies;
  private final byte[] bytes;

  /**
   * At a sender, a long last message, which its receivers' batches share. It is not in the bytes.
   */
  private final byte @Nullable [] tail;

  private LinkBatch(byte[] bytes, byte @Nullable [] tail) {
    super(bytes.length + (tail == null ? 0 : tail.length));
    this.tail = tail;
    this.bytes = bytes;
    number = readLong(bytes, NUMBER);
    mark = readLong(bytes, MARK);
    dependencies = readInt(bytes, DEPENDENCY_COUNT);
  }

  /**
   * Makes a batch of the first {@code count} messages.
   *
   * @param after a sender, a receiver and a {@link #dependency} for each dependency, in its first
   *     {@code length}
   */
  public static LinkBatch of(
      long number, long mark, long[] after, int length, Packet[] messages, int count) {
    int size = DEPENDENCIES + length / 3 * DEPENDENCY_BYTES;
    for (int i = 0; i < count; i++) {
      size += Integer.BYTES + messages[i].size();
    }
    byte[] tail =
        count > 0 && messages[count - 1].size() > MOST_COPIED_BYTES
            ? messages[count - 1].bytes()
            : null;
    byte[] bytes = new byte[tail == null ? size : size - tail.length];
    bytes[0] = LINK_BATCH;
    writeLong(bytes, NUMBER, number);
    writeLong(bytes, MARK, mark);
    writeInt(bytes, DEPENDENCY_COUNT, length / 3);
    int at = DEPENDENCIES;
    for (int i = 0; i < length; i += 3, at += DEPENDENCY_BYTES) {
      writeInt(bytes, at, (int) after[i]);
      writeInt(bytes, at + 4, (int) after[i + 1]);
      writeLong(bytes, at + 8, after[i + 2]);
    }
    for (int i = 0; i < count; i++) {
      int messageSize = messages[i].size();
      writeInt(bytes, at, messageSize);
      at += Integer.BYTES;
      if (at < bytes.length) {
        System.arraycopy(messages[i].bytes(), 0, bytes, at, messageSize);
        at += messageSize;
      }
    }
    return new LinkBatch(bytes, tail);
  }

  /** How a dependency names a batch. */
  public static long dependency(long batch, boolean counted) {
    return batch << 1 | (counted ? 1 : 0);
  }

  /** Reads a batch from bytes that the caller gives up. */
  public static LinkBatch read(byte[] bytes) throws IOException {
    int count = bytes.length < DEPENDENCIES ? -1 : readInt(bytes, DEPENDENCY_COUNT);
    if (count < 0
        || count > (bytes.length - DEPENDENCIES) / DEPENDENCY_BYTES
        || bytes[0] != LINK_BATCH) {
      throw new IOException("a batch is cut short");
    }
    return new LinkBatch(bytes, null);
  }

  /** The peer number of the sender of the batch that a dependency names. */
  public int from(int dependency) {
    return readInt(bytes, DEPENDENCIES + dependency * DEPENDENCY_BYTES);
  }

  /** The peer number of that batch's receiver. */
  public int to(int dependency) {
    return readInt(bytes, DEPENDENCIES + dependency * DEPENDENCY_BYTES + 4);
  }

  /** That batch's number. */
  public long batch(int dependency) {
    return readLong(bytes, DEPENDENCIES + dependency * DEPENDENCY_BYTES + 8) >>> 1;
  }

  /** Whether all the messages of that batch are counted for GALT. */
  public boolean isCounted(int dependency) {
    return (bytes[DEPENDENCIES + (dependency + 1) * DEPENDENCY_BYTES - 1] & 1) != 0;
  }

  /**
   * The offset of the first message. That of the next is {@link #after} it, up to {@link #size}.
   */
  public int firstMessage() {
    return DEPENDENCIES + dependencies * DEPENDENCY_BYTES;
  }

  public static int after(int offset, DataMessage message) {
    return offset + Integer.BYTES + message.size();
  }

  /** The message at an offset. */
  public DataMessage message(int offset) throws IOException {
    int start = offset + Integer.BYTES;
    if (tail != null && start == bytes.length) {
      return DataMessage.read(tail);
    }
    int length = start > bytes.length ? 0 : readInt(bytes, offset);
    if (length <= 0 || length > bytes.length - start || bytes[start] != DATA_MESSAGE) {
      throw new IOException("a batch holds something other than whole messages");
    }
    return DataMessage.read(Arrays.copyOfRange(bytes, start, start + length));
  }

  /** A batch belongs to no epoch, though each of its messages does. */
  @Override
  public int epoch() {
    return 0;
  }

  @Override
  public Packet withEpoch(int epoch) {
    return this;
  }

  /** A datagram must not overtake what its sender had made the receiver wait for. */
  @Override
  public boolean isFence() {
    return true;
  }

  @Override
  EncodedFrame encode() {
    return tail == null
        ? new EncodedFrame(bytes)
        : new EncodedFrame(bytes, List.of(ByteBuffer.wrap(tail)), size());
  }

  @Override
  public byte[] bytes() {
    return tail == null ? bytes : ByteBuffer.allocate(size()).put(bytes).put(tail).array();
  }
}
