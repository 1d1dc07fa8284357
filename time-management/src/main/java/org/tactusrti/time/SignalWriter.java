package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import java.util.Arrays;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.Lookahead;
import org.tactusrti.time.galt.Stance;

/** Writes one signal: its kind, and then its fields or a message of the GALT algorithm. */
final class SignalWriter<T extends LogicalTime<T, ?>> implements ControlWriter<T> {
  private static final int LONGEST_NUMBER = 5;

  final SignalKind kind;
  private final TimeType<T> timeType;
  private byte[] bytes = new byte[128];
  private int size;

  @SuppressWarnings("EnumOrdinal") // Both ends speak the same version of the protocol.
  SignalWriter(TimeType<T> timeType, SignalKind kind) {
    this.timeType = timeType;
    this.kind = kind;
    bytes[size++] = (byte) kind.ordinal();
  }

  @Override
  public SignalWriter<T> number(int value) {
    reserve(LONGEST_NUMBER);
    int rest = value;
    for (; (rest & ~0x7f) != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  @Override
  public SignalWriter<T> flag(boolean value) {
    reserve(1);
    bytes[size++] = (byte) (value ? 1 : 0);
    return this;
  }

  @Override
  public SignalWriter<T> time(T time) {
    int length = time.encodedLength();
    number(length).reserve(length);
    size = timeType.encode(time, bytes, size);
    return this;
  }

  @Override
  public SignalWriter<T> lookahead(Lookahead<T> lookahead) {
    return bytes(timeType.encode(lookahead));
  }

  @Override
  public SignalWriter<T> bound(Bound<T> bound) {
    return time(bound.time()).flag(bound.open());
  }

  @Override
  public SignalWriter<T> stance(Stance<T> stance) {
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
  public SignalWriter<T> bytes(byte[] value) {
    number(value.length).reserve(value.length);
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
