package org.tactusrti.conformance.simulation.check;

/** A message sent in timestamp order. */
public record TimestampedMessage(
    int number, String sender, String object, double stamp, boolean deletes) {
  @Override
  public String toString() {
    return (deletes ? "the delete #" : "the update #") + number + " of " + object + " at " + stamp;
  }
}
