package org.tactusrti.benchmarks.galt;

import java.util.Arrays;

/**
 * Checks one federate's deliveries against what the others must have sent. A method throws {@link
 * IllegalStateException} at the first that is wrong.
 */
final class DeliveryChecker {
  private final ExperimentPoint point;
  private final int self;
  private final int[] received;
  private double granted;
  private double latest;

  DeliveryChecker(ExperimentPoint point, int self) {
    this.point = point;
    this.self = self;
    this.received = new int[point.federates()];
  }

  void receive(int sender, int serial, double stamp) {
    if (sender == self) {
      throw wrong(sender, serial, "came back to its sender");
    } else if (serial < received[sender]) {
      throw wrong(sender, serial, "came twice");
    } else if (serial > received[sender]) {
      throw wrong(sender, received[sender], "was lost or overtaken");
    } else if (stamp != point.stamp(serial / point.messages())) {
      throw wrong(sender, serial, "came with the wrong timestamp, " + stamp);
    } else if (stamp <= granted) {
      throw wrong(sender, serial, "came late: stamped " + stamp + ", after a grant to " + granted);
    } else if (stamp < latest) {
      throw wrong(sender, serial, "came out of order: stamped " + stamp + ", after " + latest);
    }
    latest = stamp;
    received[sender]++;
  }

  void grant(double time) {
    granted = time;
  }

  /** Returns how many came, if that is all that the others sent in so many steps. */
  long close(int steps) {
    long sent = (long) steps * point.messages();
    for (int sender = 0; sender < received.length; sender++) {
      if (sender != self && received[sender] != sent) {
        throw new IllegalStateException(
            received[sender] + " messages came from federate " + sender + ", which sent " + sent);
      }
    }
    return Arrays.stream(received).asLongStream().sum();
  }

  private static IllegalStateException wrong(int sender, int serial, String what) {
    return new IllegalStateException("message " + serial + " of federate " + sender + " " + what);
  }
}
