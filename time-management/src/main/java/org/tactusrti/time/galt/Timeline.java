package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import org.jspecify.annotations.Nullable;

/** A federation's logical time type: checks, encodes and adds its times and intervals. */
public interface Timeline<T extends LogicalTime<T, ?>> {

  /** The timeline of the time type whose factory has this name; empty means the default. */
  static Timeline<?> named(String name, ClassLoader loader)
      throws CouldNotCreateLogicalTimeFactory {
    return FactoryTimeline.named(name, loader);
  }

  static <T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>> Timeline<T> of(
      LogicalTimeFactory<T, U> factory) {
    return new FactoryTimeline<>(factory);
  }

  LogicalTimeFactory<T, ?> factory();

  /** The bound that rules out nothing. */
  Bound<T> start();

  /** The bound that rules out everything. */
  Bound<T> end();

  /** Checks a time that a federate passed. */
  T time(@Nullable LogicalTime<?, ?> time) throws InvalidLogicalTime;

  /** Checks a lookahead that a federate passed. */
  Lookahead<T> lookahead(@Nullable LogicalTimeInterval<?> interval) throws InvalidLookahead;

  /** The lookahead that leads from one time to a later one. */
  Lookahead<T> between(T earlier, T later);

  /** The least time that {@code bound} admits, or the final time if it admits none. */
  T first(Bound<T> bound);

  byte[] encode(T time);

  /** Reads what {@link #encode} wrote; anything else is an {@link IllegalArgumentException}. */
  T decodeTime(byte[] bytes);

  /** Reads what {@link Lookahead#encode} wrote. */
  Lookahead<T> decodeLookahead(byte[] bytes);
}
