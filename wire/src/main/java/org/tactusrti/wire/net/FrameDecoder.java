package org.tactusrti.wire.net;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.MemoryBudget.Admission;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Frame;

/**
 * Cuts a TCP stream into packets. A stream that does not start with a frame gives one empty packet
 * and no more, so that the handshake refuses it like any other that is not a hello.
 */
final class FrameDecoder {
  /** A longer frame gets its memory only once this much of it has come. */
  private static final int SHORT_BYTES = 64 << 10;

  /** Decides on the memory for long frames. */
  interface Memory {
    Admission admit(int frameBytes);

    /** A frame that can never be admitted is skipped, unless this throws. */
    default void refuse(int frameBytes, int call) throws IOException {}
  }

  private final Memory memory;
  private volatile int limit = Handshake.MAX_BYTES;
  private boolean greeted;
  private boolean broken;

  /** The length of the frame in hand, and how many bytes of that number have come. */
  private int length;

  private int lengthBytes;
  private byte @Nullable [] gathering;
  private int gathered;

  /** How much is left of a frame that was refused. */
  private int skipping;

  FrameDecoder(Memory memory) {
    this.memory = memory;
  }

  /** Raises the limit on frames, once the other end has been let in. */
  void allow(int frameBytes) {
    limit = frameBytes;
  }

  /** The length of the long frame that has been admitted and is not complete; 0 if none. */
  int admittedBytes() {
    return gathering != null && gathering.length > SHORT_BYTES ? length : 0;
  }

  /** Drops the frame in hand, and all that follows. */
  void close() {
    broken = true;
    gathering = null;
  }

  /**
   * Adds each packet that the bytes complete. It takes them all, unless a frame has to wait for
   * memory.
   */
  void decode(ByteBuffer in, Collection<Packet> packets) throws IOException {
    try {
      for (byte[] frame; !broken && (frame = next(in)) != null; greeted = true) {
        packets.add(Packet.parse(frame));
      }
    } catch (IOException e) {
      close();
      if (greeted) {
        throw e;
      }
      packets.add(Packet.of(Frame.newBuilder()));
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    } finally {
      if (broken) {
        in.position(in.limit());
      }
    }
  }

  private byte @Nullable [] next(ByteBuffer in) throws IOException {
    if (gathering != null) {
      return gather(gathering, in);
    }
    if (skipping > 0) {
      int count = Math.min(skipping, in.remaining());
      in.position(in.position() + count);
      skipping -= count;
    }
    if (!readLength(in)) {
      return null;
    }
    if (length < 0 || length > limit) {
      throw new IOException("a frame exceeds " + limit + " bytes");
    }
    gathered = 0;
    return gather(new byte[Math.min(length, SHORT_BYTES)], in);
  }

  private boolean readLength(ByteBuffer in) {
    if (lengthBytes == 0 && in.remaining() >= Integer.BYTES) {
      length = in.getInt();
      return true;
    }
    while (in.hasRemaining()) {
      length = length << Byte.SIZE | Byte.toUnsignedInt(in.get());
      if (++lengthBytes == Integer.BYTES) {
        lengthBytes = 0;
        return true;
      }
    }
    return false;
  }

  private byte @Nullable [] gather(byte[] bytes, ByteBuffer in) throws IOException {
    int count = Math.min(in.remaining(), bytes.length - gathered);
    in.get(bytes, gathered, count);
    gathered += count;
    if (gathered == length) {
      gathering = null;
      return bytes;
    }
    gathering = bytes;
    return in.hasRemaining() ? goBeyond(bytes, in) : null;
  }

  /** Goes on with a long frame of which only the start has room so far. */
  private byte @Nullable [] goBeyond(byte[] start, ByteBuffer in) throws IOException {
    return switch (memory.admit(length)) {
      case NOW -> gather(Arrays.copyOf(start, length), in);
      case LATER -> null;
      case NEVER -> {
        gathering = null;
        skipping = length - gathered;
        memory.refuse(length, call(start));
        yield next(in);
      }
    };
  }

  /** The number of a frame's call, which is its first field; 0 if it has none. */
  private static int call(byte[] start) throws IOException {
    CodedInputStream fields = CodedInputStream.newInstance(start);
    return WireFormat.getTagFieldNumber(fields.readTag()) == Frame.CALL_FIELD_NUMBER
        ? fields.readUInt32()
        : 0;
  }
}
