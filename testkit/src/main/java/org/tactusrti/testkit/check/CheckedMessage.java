package org.tactusrti.testkit.check;

/** A message that a federate has sent. Its stamp is NaN if it was sent in receive order. */
public final class CheckedMessage {
  final int number;
  final CheckedFederate sender;
  final double stamp;
  final boolean reliable;
  boolean retracted;

  CheckedMessage(int number, CheckedFederate sender, double stamp, boolean reliable) {
    this.number = number;
    this.sender = sender;
    this.stamp = stamp;
    this.reliable = reliable;
  }

  /** A retraction may be lost in a crash, like anything else that the sender sent last. */
  boolean isSurelyRetracted() {
    return retracted && !sender.crashed;
  }

  boolean precedes(CheckedMessage other) {
    int bySender = sender.name.compareTo(other.sender.name);
    return stamp != other.stamp
        ? stamp < other.stamp
        : bySender != 0 ? bySender < 0 : number < other.number;
  }

  @Override
  public String toString() {
    return (reliable ? "message " : "best-effort message ")
        + number
        + " from "
        + sender.name
        + " stamped "
        + stamp;
  }
}
