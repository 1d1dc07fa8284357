package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.types.Float64Time;
import org.tactusrti.time.types.Float64TimeFactory;
import org.tactusrti.time.types.Integer64Time;
import org.tactusrti.time.types.Integer64TimeFactory;

/**
 * A short cut for the two standard time types, past their factories. Each encodes a time in eight
 * bytes, and the time is valid if they read as a number from zero to that of the final time.
 *
 * <p>Messages come in runs with the same timestamp, so the codec returns the same object for a time
 * that it has just decoded. Such times can then be compared by identity. Threads may share a codec,
 * since what it remembers is immutable.
 */
final class StandardTimeCodec {
  static final int LENGTH = Long.BYTES;
  private static final long FINAL_FLOAT = 0x7fefffffffffffffL;

  private static final class Decoded {
    final long bits;
    final LogicalTime<?, ?> time;

    Decoded(long bits, LogicalTime<?, ?> time) {
      this.bits = bits;
      this.time = time;
    }
  }

  private final boolean floating;

  /** It remembers two times, because a message also carries its sender's floor. */
  private Decoded last;

  private Decoded beforeLast;

  private StandardTimeCodec(boolean floating, LogicalTime<?, ?> initial) {
    this.floating = floating;
    this.last = new Decoded(0, initial);
    this.beforeLast = last;
  }

  /** The codec for a factory's times, or null if it is not one of Tactus's two. */
  static @Nullable StandardTimeCodec of(LogicalTimeFactory<?, ?> factory) {
    boolean floating = factory instanceof Float64TimeFactory;
    return floating || factory instanceof Integer64TimeFactory
        ? new StandardTimeCodec(floating, factory.makeInitial())
        : null;
  }

  /** The time's encoding as a number. It is negative if the time is invalid or of another class. */
  long bits(@Nullable LogicalTime<?, ?> time) {
    if (floating) {
      long bits = time instanceof Float64Time own ? Double.doubleToRawLongBits(own.value()) : -1;
      return bits <= FINAL_FLOAT ? bits : -1;
    }
    return time instanceof Integer64Time own ? own.value() : -1;
  }

  static void write(long bits, byte[] into, int at) {
    into[at] = (byte) (bits >> 56);
    into[at + 1] = (byte) (bits >> 48);
    into[at + 2] = (byte) (bits >> 40);
    into[at + 3] = (byte) (bits >> 32);
    into[at + 4] = (byte) (bits >> 24);
    into[at + 5] = (byte) (bits >> 16);
    into[at + 6] = (byte) (bits >> 8);
    into[at + 7] = (byte) bits;
  }

  /** The time in eight bytes, or null if it is not plainly valid and the factory must judge it. */
  @Nullable LogicalTime<?, ?> read(byte[] bytes, int at) {
    long bits =
        (bytes[at] & 0xffL) << 56
            | (bytes[at + 1] & 0xffL) << 48
            | (bytes[at + 2] & 0xffL) << 40
            | (bytes[at + 3] & 0xffL) << 32
            | (bytes[at + 4] & 0xffL) << 24
            | (bytes[at + 5] & 0xffL) << 16
            | (bytes[at + 6] & 0xffL) << 8
            | (bytes[at + 7] & 0xffL);
    Decoded newer = last;
    if (newer.bits == bits) {
      return newer.time;
    }
    Decoded found = beforeLast;
    if (found.bits != bits) {
      if (bits < 0 || (floating && bits > FINAL_FLOAT)) {
        return null;
      }
      found =
          new Decoded(
              bits,
              floating ? new Float64Time(Double.longBitsToDouble(bits)) : new Integer64Time(bits));
    }
    beforeLast = newer;
    last = found;
    return found.time;
  }
}
