package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import java.util.Arrays;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.Lookahead;
import org.tactusrti.time.galt.Stance;

/** Writes a {@link SignalKind}, or a GALT algorithm's message inside one. */
final class SignalWriter<T extends LogicalTime<T, ?>> implements ControlWriter<T> {
  private final TimeType<T> timeType;
  private byte[] bytes = new byte[64];
  private int size;

  SignalWriter(TimeType<T> timeType) {
    this.timeType = timeType;
  }

  @Override
  public ControlWriter<T> number(int value) {
    reserve(5);
    int rest = value;
    for (; (rest & ~0x7f) != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  @Override
  public ControlWriter<T> flag(boolean value) {
    return number(value ? 1 : 0);
  }

  @Override
  public ControlWriter<T> time(T time) {
    return bytes(timeType.encode(time));
  }

  @Override
  public ControlWriter<T> lookahead(Lookahead<T> lookahead) {
    return bytes(timeType.encode(lookahead));
  }

  @Override
  public ControlWriter<T> bound(Bound<T> bound) {
    return time(bound.time()).flag(bound.open());
  }

  @Override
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

  @Override
  public ControlWriter<T> bytes(byte[] value) {
    number(value.length);
    reserve(value.length);
    System.arraycopy(value, 0, bytes, size, value.length);
    size += value.length;
    return this;
  }

  byte[] toByteArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + more));
    }
  }
}
