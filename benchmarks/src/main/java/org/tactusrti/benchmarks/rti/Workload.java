package org.tactusrti.benchmarks.rti;

import java.util.Locale;

/** What the federates of a {@link Case} do. */
public enum Workload {
  /** Two federates pass an interaction to and fro, in receive order. */
  PING,
  /** Lock step by time advance requests; in each step each federate sends to all. */
  STEP,
  /** A token goes round by next message requests, under a lookahead far smaller than a hop. */
  CREEP,
  /** One federate updates as fast as the others reflect. */
  STREAM,
  /** All manage time and wait in an evoke, a second at a time. */
  IDLE,
  /** The same, after each has sent all the others enough to be given direct links. */
  PAUSE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
