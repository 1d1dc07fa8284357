package org.tactusrti.lrccore.service;

import hla.rti1516e.LogicalTime;

/** Names a message that was sent in timestamp order, alike at its sender and its receivers. */
public record RetractionKey(int sender, long serial, LogicalTime<?, ?> stamp) {
  @Override
  public String toString() {
    return "RetractionId[sender=" + sender + ", serial=" + serial + ", stamp=" + stamp + "]";
  }
}
