package org.tactusrti.lrccore.time;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.event.LrcEvent;
import org.tactusrti.objectmodel.DeliveryOrder;
import org.tactusrti.wire.DataMessage;

/** Object management, as TIME's messages need it. */
public interface MessageRecipient {

  /** Whether the federate, as it now stands, would be told of this message. */
  boolean wants(DataMessage message);

  /**
   * The callback for a message that it {@link #wants}.
   *
   * @param time null if it was sent without one
   * @param flushed whether a flush queue request delivers it in timestamp order
   */
  LrcEvent receive(
      DataMessage message,
      @Nullable LogicalTime<?, ?> time,
      DeliveryOrder received,
      boolean flushed);

  /** What becomes of a delete in timestamp order, apart from its callback. */
  interface Deletes {

    /** The federate has reached the time of a delete that a flush delivered. */
    void takeEffect(DataMessage flushed);

    /** A delete has had its turn, and was not wanted. */
    void discarded(DataMessage delete);

    /** A delete that was delivered can no longer be retracted. */
    void isFinal(DataMessage delete);

    /** The retraction of a delete has arrived, whether or not the delete was delivered. */
    void retractionArrived(DataMessage retraction);

    /** The federate is about to be told of the retraction of a delete. */
    void retracted(DataMessage retraction);

    /** This federate has reached the time of a delete that it sent. */
    void ownDeleteTookEffect(long object);
  }
}
