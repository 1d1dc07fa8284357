package org.tactusrti.lrc.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import org.tactusrti.routing.HandleHash;

/** Names a message that was sent in timestamp order, alike at its sender and its receivers. */
public record RetractionId(int sender, long serial, LogicalTime<?, ?> stamp)
    implements MessageRetractionHandle {
  @Override
  public int hashCode() {
    return HandleHash.of(sender, serial);
  }
}
