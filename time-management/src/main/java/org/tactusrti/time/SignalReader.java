package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import java.util.Arrays;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.Lookahead;
import org.tactusrti.time.galt.Stance;

/** Reads what a {@link SignalWriter} wrote. */
final class SignalReader<T extends LogicalTime<T, ?>> implements ControlReader<T> {
  private final TimeType<T> timeType;
  private final byte[] bytes;
  private final int end;
  private int position;

  SignalReader(TimeType<T> timeType, byte[] bytes, int offset, int length) {
    this.timeType = timeType;
    this.bytes = bytes;
    this.position = offset;
    this.end = offset + length;
  }

  @Override
  public int number() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = next();
      value |= (next & 0x7f) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  @Override
  public boolean flag() {
    return next() != 0;
  }

  @Override
  public T time() {
    int length = number();
    return timeType.decodeTime(bytes, skip(length), length);
  }

  @Override
  public Lookahead<T> lookahead() {
    return timeType.decodeLookahead(bytes());
  }

  @Override
  public Bound<T> bound() {
    return new Bound<>(time(), flag());
  }

  @Override
  public Stance<T> stance() {
    return new Stance<>(
        flag() ? new Stance.Promise<>(bound(), lookahead()) : null,
        flag() ? new Stance.Request<>(bound(), flag(), flag() ? time() : null) : null,
        flag() ? new Stance.Petition<>(number(), time()) : null);
  }

  @Override
  public byte[] bytes() {
    int from = skip(number());
    return Arrays.copyOfRange(bytes, from, position);
  }

  private byte next() {
    if (position == end) {
      throw tooShort();
    }
    return bytes[position++];
  }

  private int skip(int count) {
    if (count < 0 || count > end - position) {
      throw tooShort();
    }
    position += count;
    return position - count;
  }

  private static IllegalArgumentException tooShort() {
    return new IllegalArgumentException("a control message ends before its last field");
  }
}
