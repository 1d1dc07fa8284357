package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiConsumer;
import org.tactusrti.time.galt.GaltAlgorithm;

/**
 * Finds out when a time has passed for the whole federation, under any GALT algorithm: it is a
 * constrained federate inside the FedExec that subscribes to nothing and asks for that time.
 */
final class Alarm<T extends LogicalTime<T, ?>> {
  final int handle;
  private final Runnable ring;
  private final T when;
  private final FederateTime<T, Void> time;
  private final Deque<byte[]> in = new ArrayDeque<>();
  private final Deque<byte[]> out = new ArrayDeque<>();

  Alarm(int handle, Timeline<T> timeline, GaltAlgorithm algorithm, T when, Runnable ring) {
    this.handle = handle;
    this.when = when;
    this.ring = ring;
    // Only a regulator's request can fail, and no message is routed here.
    this.time =
        new FederateTime<>(
            timeline,
            algorithm,
            (lane, message) -> out.add(message),
            message -> false,
            reason -> {});
    try {
      time.enableConstraint();
    } catch (RTIexception e) {
      throw new IllegalStateException(e);
    }
  }

  void take(byte[] signal) {
    in.add(signal);
  }

  /** Takes what has come and passes on its answers. Says whether there was anything to do. */
  boolean run(BiConsumer<Integer, byte[]> toTimekeeper) {
    if (in.isEmpty() && out.isEmpty()) {
      return false;
    }
    while (!in.isEmpty()) {
      time.intake().signal(in.remove());
    }
    time.intake().settle();
    for (TimeEvent<T, Void> event; (event = time.grants().poll()) != null; ) {
      if (event instanceof TimeEvent.Grant) {
        ring.run();
      } else {
        advance();
      }
    }
    while (!out.isEmpty()) {
      toTimekeeper.accept(handle, out.remove());
    }
    return true;
  }

  private void advance() {
    try {
      time.advance(Advance.TIME, when);
    } catch (RTIexception e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
