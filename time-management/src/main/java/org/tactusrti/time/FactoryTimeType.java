package org.tactusrti.time;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.TimeRefusal.Kind;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.Lookahead;

/** The timeType of a standard {@link LogicalTimeFactory}; it keeps the interval type to itself. */
final class FactoryTimeType<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
    implements TimeType<T> {
  private final LogicalTimeFactory<T, U> factory;
  private final Bound<T> start;
  private final Bound<T> end;
  private final U zero;
  private final U longest;

  FactoryTimeType(LogicalTimeFactory<T, U> factory) {
    this.factory = factory;
    this.start = Bound.at(factory.makeInitial());
    this.end = Bound.above(factory.makeFinal());
    this.zero = factory.makeZero();
    this.longest = distance(start.time(), end.time());
  }

  static TimeType<?> named(String name, ClassLoader loader) {
    String wanted = name.isEmpty() ? HLAfloat64TimeFactory.NAME : name;
    LogicalTimeFactory<?, ?> factory;
    try {
      factory =
          Plugins.find(
              LogicalTimeFactory.class, loader, "time type", wanted, type -> type.getName());
    } catch (IllegalArgumentException e) {
      throw new TimeRefusal(
          Kind.COULD_NOT_CREATE_LOGICAL_TIME_FACTORY, String.valueOf(e.getMessage()), e);
    }
    return TimeType.of(factory);
  }

  @Override
  public LogicalTimeFactory<T, U> factory() {
    return factory;
  }

  @Override
  public Bound<T> start() {
    return start;
  }

  @Override
  public Bound<T> end() {
    return end;
  }

  // Only the time type knows which classes are its own: it tells by failing to compare.
  @Override
  @SuppressWarnings("unchecked")
  public T time(@Nullable LogicalTime<?, ?> given) {
    if (given == null) {
      throw new TimeRefusal(Kind.INVALID_LOGICAL_TIME, "the time is null");
    }
    T time = (T) given;
    try {
      if (start.isPast(time) || !end.isPast(time)) {
        throw new TimeRefusal(
            Kind.INVALID_LOGICAL_TIME,
            "time " + time + " is not between " + start.time() + " and " + end.time());
      }
    } catch (ClassCastException e) {
      throw new TimeRefusal(Kind.INVALID_LOGICAL_TIME, foreign(given), e);
    }
    return time;
  }

  @Override
  @SuppressWarnings("unchecked")
  public Lookahead<T> lookahead(@Nullable LogicalTimeInterval<?> given) {
    if (given == null) {
      throw new TimeRefusal(Kind.INVALID_LOOKAHEAD, "the lookahead is null");
    }
    U interval = (U) given;

    try {
      if (zero.compareTo(interval) > 0 || longest.compareTo(interval) < 0) {
        throw new TimeRefusal(
            Kind.INVALID_LOOKAHEAD,
            "lookahead " + interval + " is not between " + zero + " and " + longest);
      }
    } catch (ClassCastException e) {
      throw new TimeRefusal(Kind.INVALID_LOOKAHEAD, foreign(given), e);
    }
    return new Span(interval);
  }

  private String foreign(Object value) {
    return value
        + " is a "
        + value.getClass().getName()
        + ", but this federation runs on "
        + factory.getName()
        + "; make times and intervals with getTimeFactory()";
  }

  @Override
  public Lookahead<T> between(T earlier, T later) {
    Span span = new Span(distance(earlier, later));
    if (span.after(Bound.at(earlier)).time().compareTo(later) >= 0) {
      return span;
    }
    try {
      // Rounding left the difference short.
      return new Span(span.interval.add(factory.makeEpsilon()));
    } catch (IllegalTimeArithmetic | InvalidLogicalTimeInterval e) {
      return span;
    }
  }

  private U distance(T earlier, T later) {
    try {
      return later.distance(earlier);
    } catch (InvalidLogicalTime e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  @Override
  public T before(T time, Lookahead<T> lookahead) {
    try {
      return start.max(Bound.at(time.subtract(interval(lookahead)))).time();
    } catch (IllegalTimeArithmetic | InvalidLogicalTimeInterval beforeTheInitialTime) {
      return start.time();
    }
  }

  @Override
  public T first(Bound<T> bound) {
    return bound.open() ? new Span(factory.makeEpsilon()).after(bound).time() : bound.time();
  }

  @Override
  public byte[] encode(T time) {
    byte[] bytes = new byte[time.encodedLength()];
    try {
      time.encode(bytes, 0);
    } catch (CouldNotEncode e) {
      throw new IllegalArgumentException("cannot encode time " + time, e);
    }
    return bytes;
  }

  @Override
  public byte[] encode(Lookahead<T> lookahead) {
    U interval = interval(lookahead);
    byte[] bytes = new byte[interval.encodedLength()];
    try {
      interval.encode(bytes, 0);
    } catch (CouldNotEncode e) {
      throw new IllegalArgumentException("cannot encode lookahead " + interval, e);
    }
    return bytes;
  }

  // A lookahead comes only from this timeType, or from another of the same time type.
  @SuppressWarnings("unchecked")
  private U interval(Lookahead<T> lookahead) {
    return (U) lookahead.interval();
  }

  @Override
  public int encode(T time, byte[] into, int offset) {
    byte[] bytes = encode(time);
    System.arraycopy(bytes, 0, into, offset, bytes.length);
    return offset + bytes.length;
  }

  @Override
  public T decodeTime(byte[] bytes, int offset, int length) {
    return decodeTime(java.util.Arrays.copyOfRange(bytes, offset, offset + length));
  }

  @Override
  public T decodeTime(byte[] bytes) {
    T time;
    try {
      time = requireNonNull(factory.decodeTime(bytes, 0));
    } catch (CouldNotDecode | RuntimeException e) {
      throw new IllegalArgumentException("not a time of " + factory.getName(), e);
    }
    requireWhole(bytes, time.encodedLength());
    try {
      return time(time);
    } catch (TimeRefusal e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  @Override
  public Lookahead<T> decodeLookahead(byte[] bytes) {
    U interval;
    try {
      interval = requireNonNull(factory.decodeInterval(bytes, 0));
    } catch (CouldNotDecode | RuntimeException e) {
      throw new IllegalArgumentException("not an interval of " + factory.getName(), e);
    }
    requireWhole(bytes, interval.encodedLength());
    try {
      return lookahead(interval);
    } catch (TimeRefusal e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static void requireWhole(byte[] bytes, int length) {
    if (bytes.length != length) {
      throw new IllegalArgumentException(
          "a time or interval has " + bytes.length + " bytes, not " + length);
    }
  }

  private final class Span implements Lookahead<T> {
    private final U interval;

    Span(U interval) {
      this.interval = interval;
    }

    @Override
    public Bound<T> after(Bound<T> position) {
      try {
        T sum = position.time().add(interval);
        return sum.compareTo(position.time()) > 0 ? end.min(Bound.at(sum)) : position;
      } catch (IllegalTimeArithmetic | InvalidLogicalTimeInterval pastTheFinalTime) {
        return end;
      }
    }

    @Override
    public U interval() {
      return interval;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof FactoryTimeType<?, ?>.Span span && interval.equals(span.interval);
    }

    @Override
    public int hashCode() {
      return interval.hashCode();
    }

    @Override
    public String toString() {
      return interval.toString();
    }
  }
}
