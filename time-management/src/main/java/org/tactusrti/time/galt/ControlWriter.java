package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;
import java.util.Arrays;

/** Writes a control message; {@link ControlReader} reads the same fields in the same order. */
public final class ControlWriter<T extends LogicalTime<T, ?>> {
  private final Timeline<T> timeline;
  private byte[] bytes = new byte[64];
  private int size;

  public ControlWriter(Timeline<T> timeline) {
    this.timeline = timeline;
  }

  /** Writes a number, in fewer bytes the smaller it is. */
  public ControlWriter<T> number(int value) {
    reserve(5);
    int rest = value;
    for (; (rest & ~0x7f) != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  public ControlWriter<T> flag(boolean value) {
    return number(value ? 1 : 0);
  }

  public ControlWriter<T> time(T time) {
    return bytes(timeline.encode(time));
  }

  public ControlWriter<T> lookahead(Lookahead<T> lookahead) {
    return bytes(lookahead.encode());
  }

  public ControlWriter<T> bound(Bound<T> bound) {
    return time(bound.time()).flag(bound.open());
  }

  public ControlWriter<T> stance(Stance<T> stance) {
    Stance.Promise<T> promise = stance.promise();
    flag(promise != null);
    if (promise != null) {
      bound(promise.floor()).lookahead(promise.lookahead());
    }
    Stance.Request<T> request = stance.request();
    flag(request != null);
    if (request != null) {
      T next = request.next();
      bound(request.goal()).flag(request.wakeable()).flag(next != null);
      if (next != null) {
        time(next);
      }
    }
    Stance.Petition<T> petition = stance.petition();
    flag(petition != null);
    return petition == null ? this : number(petition.serial()).time(petition.stamp());
  }

  public ControlWriter<T> bytes(byte[] value) {
    number(value.length).reserve(value.length);
    System.arraycopy(value, 0, bytes, size, value.length);
    size += value.length;
    return this;
  }

  public byte[] toByteArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + more));
    }
  }
}
