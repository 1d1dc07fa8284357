package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;
import java.util.Arrays;

/**
 * Reads what a {@link ControlWriter} wrote. Reading past the end is an {@link
 * IllegalArgumentException}.
 */
public final class ControlReader<T extends LogicalTime<T, ?>> {
  private final Timeline<T> timeline;
  private final byte[] bytes;
  private int position;

  public ControlReader(Timeline<T> timeline, byte[] bytes) {
    this.timeline = timeline;
    this.bytes = bytes;
  }

  public int number() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[skip(1)];
      value |= (next & 0x7f) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  public boolean flag() {
    return number() != 0;
  }

  public T time() {
    return timeline.decodeTime(bytes());
  }

  public Lookahead<T> lookahead() {
    return timeline.decodeLookahead(bytes());
  }

  public Bound<T> bound() {
    return new Bound<>(time(), flag());
  }

  public Stance<T> stance() {
    return new Stance<>(
        flag() ? new Stance.Promise<>(bound(), lookahead()) : null,
        flag() ? new Stance.Request<>(bound(), flag(), flag() ? time() : null) : null,
        flag() ? new Stance.Petition<>(number(), time()) : null);
  }

  public byte[] bytes() {
    int from = skip(number());
    return Arrays.copyOfRange(bytes, from, position);
  }

  private int skip(int count) {
    if (count < 0 || count > bytes.length - position) {
      throw new IllegalArgumentException("a control message ends before its last field");
    }
    position += count;
    return position - count;
  }
}
