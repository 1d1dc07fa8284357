package org.tactusrti.wire.net;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.BigEndian;
import org.tactusrti.wire.MemoryBudget.Admission;

/** Cuts the stream of a {@link Session} into frames, one at a time. Heartbeats end here. */
final class FrameDecoder {
  /** A longer frame gets its memory only once this much of it has come. */
  private static final int SHORT_BYTES = 64 << 10;

  private static final byte[] NOTHING = {};

  /** Decides on the memory for long frames. */
  interface Memory {
    Admission admit(int frameBytes);

    /** A frame that can never be admitted is skipped, unless this throws. */
    default void refuse(int frameBytes, byte[] start) throws IOException {}
  }

  private final Session session;
  private final int limit;
  private final Memory memory;

  /** The bytes that have not been decoded lie between {@link #position} and {@link #end}. */
  private byte[] input = NOTHING;

  private int position;
  private int end;
  private boolean borrowed;

  /** The frame in hand, with its header and the count of its bytes that have come. */
  private byte @Nullable [] frame;

  private int length;
  private int number;
  private int acknowledgement;
  private int gathered;

  /** How much is left of a frame that was refused. */
  private int skipping;

  FrameDecoder(Session session, int limit, Memory memory) {
    this.session = session;
    this.limit = limit;
    this.memory = memory;
  }

  /** Borrows the start of an array, until {@link #next} gives null or {@link #keepRest}. */
  void feed(byte[] bytes, int count) {
    int left = end - position;
    borrowed = left == 0;
    if (borrowed) {
      input = bytes;
    } else {
      input = Arrays.copyOfRange(input, position, end + count);
      System.arraycopy(bytes, 0, input, left, count);
    }
    position = 0;
    end = left + count;
  }

  /** Copies what is left of the borrowed array. */
  void keepRest() {
    if (borrowed || position == end) {
      input = position == end ? NOTHING : Arrays.copyOfRange(input, position, end);
      end -= position;
      position = 0;
      borrowed = false;
    }
  }

  /** The next whole frame, or null if that needs more bytes or has to wait for memory. */
  byte @Nullable [] next() throws IOException {
    while (position < end && (frame != null || readHeader())) {
      byte[] bytes = frame;
      if (bytes == null) {
        continue; // That was a heartbeat.
      }
      int count = Math.min(end - position, bytes.length - gathered);
      System.arraycopy(input, position, bytes, gathered, count);
      position += count;
      gathered += count;
      if (gathered == length) {
        frame = null;
        session.receive(number, acknowledgement, false);
        return bytes;
      }
      if (position < end && !extend(bytes)) {
        break;
      }
    }
    keepRest();
    return null;
  }

  /** Says whether a whole header was there. Unless it is a heartbeat, a frame is then in hand. */
  private boolean readHeader() throws IOException {
    if (skipping > 0) {
      int count = Math.min(skipping, end - position);
      position += count;
      skipping -= count;
    }
    if (end - position < Session.HEADER_BYTES) {
      return false;
    }
    length = BigEndian.readInt(input, position);
    number = BigEndian.readInt(input, position + 4);
    acknowledgement = BigEndian.readInt(input, position + 8);
    position += Session.HEADER_BYTES;
    if (length == Session.HEARTBEAT) {
      session.receive(number, acknowledgement, true);
    } else if (length < 0 || length > limit) {
      throw tooLong();
    } else {
      frame = new byte[Math.min(length, SHORT_BYTES)];
      gathered = 0;
    }
    return true;
  }

  private IOException tooLong() {
    return new IOException("a frame exceeds " + limit + " bytes");
  }

  /** Finds room for the rest of a long frame, or skips it. Returns false if it has to wait. */
  private boolean extend(byte[] start) throws IOException {
    Admission admission = memory.admit(length);
    if (admission == Admission.NOW) {
      frame = Arrays.copyOf(start, length);
    } else if (admission == Admission.NEVER) {
      frame = null;
      skipping = length - gathered;
      session.receive(number, acknowledgement, false);
      memory.refuse(length, start);
    }
    return admission != Admission.LATER;
  }

  /** Whether a frame has begun and is not complete. */
  boolean hasFrameInHand() {
    return frame != null;
  }

  /** Whether {@link #next} gave null because a long frame has to wait for memory. */
  boolean isWaiting() {
    return frame != null && position < end;
  }

  /** Drops the frame in hand, and all that has not been decoded. */
  void clear() {
    frame = null;
    position = end;
    keepRest();
  }
}
