package org.tactusrti.wire;

import static org.tactusrti.wire.BigEndian.readInt;
import static org.tactusrti.wire.BigEndian.writeInt;

import java.io.IOException;
import java.util.Arrays;

/**
 * A message of TIME, such as an advance request or a new GALT, read and written in place.
 *
 * <p>After the layout byte come the epoch and the offset of the signal, in four bytes each. Then
 * come the logical time of the sender, if it is a regulating federate, and the signal.
 */
public final class TimeSignal extends Packet {
  private static final int EPOCH = 1;
  private static final int SIGNAL_START = 5;

  /** Where the sender's logical time starts in {@link #bytes}. It ends where the signal starts. */
  public static final int GRANTED_START = 9;

  private final byte[] bytes;
  private final int signalStart;

  private TimeSignal(byte[] bytes, int signalStart) {
    super(bytes.length);
    this.bytes = bytes;
    this.signalStart = signalStart;
  }

  public static TimeSignal of(boolean withData, int epoch, byte[] granted, byte[] signal) {
    return of(withData, epoch, granted, signal, signal.length);
  }

  /** Copies the first {@code length} bytes of the signal. */
  public static TimeSignal of(
      boolean withData, int epoch, byte[] granted, byte[] signal, int length) {
    int start = GRANTED_START + granted.length;
    byte[] bytes = new byte[start + length];
    bytes[0] = withData ? ORDERED_SIGNAL : CONTROL_SIGNAL;
    writeInt(bytes, EPOCH, epoch);
    writeInt(bytes, SIGNAL_START, start);
    System.arraycopy(granted, 0, bytes, GRANTED_START, granted.length);
    System.arraycopy(signal, 0, bytes, start, length);
    return new TimeSignal(bytes, start);
  }

  static TimeSignal read(byte[] bytes) throws IOException {
    int start = bytes.length < GRANTED_START ? 0 : readInt(bytes, SIGNAL_START);
    if (start < GRANTED_START || start > bytes.length) {
      throw new IOException("a time signal is cut short");
    }
    return new TimeSignal(bytes, start);
  }

  /** Whether it must keep its order against the data. Control signals need not. */
  public boolean isWithData() {
    return bytes[0] == ORDERED_SIGNAL;
  }

  /** Where the signal starts in {@link #bytes}. It runs to their end. */
  public int signalStart() {
    return signalStart;
  }

  /** A copy of the signal. */
  public byte[] signal() {
    return Arrays.copyOfRange(bytes, signalStart, bytes.length);
  }

  /** A copy of the sender's logical time; empty unless the sender regulates. */
  public byte[] granted() {
    return Arrays.copyOfRange(bytes, GRANTED_START, signalStart);
  }

  @Override
  public int epoch() {
    return readInt(bytes, EPOCH);
  }

  @Override
  public TimeSignal withEpoch(int epoch) {
    byte[] copy = bytes.clone();
    writeInt(copy, EPOCH, epoch);
    return new TimeSignal(copy, signalStart);
  }

  @Override
  public byte[] bytes() {
    return bytes;
  }
}
