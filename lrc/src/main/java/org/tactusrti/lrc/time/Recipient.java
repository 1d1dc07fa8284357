package org.tactusrti.lrc.time;

import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Message;

/** Object management, as TIME's messages need it. */
public interface Recipient {

  /** Whether the federate, as it now stands, would be told of this message. */
  boolean wants(Message message);

  /** The callback for a message that it {@link #wants}. */
  Callback receive(Message message, Timing timing);

  /** What becomes of a delete in timestamp order, apart from its callback. */
  interface Deletes {

    /** The federate has reached the time of a delete that a flush delivered. */
    void takeEffect(Message flushed);

    /** A delete has had its turn, and was not wanted. */
    void discarded(Message delete);

    /** A delete that was delivered can no longer be retracted. */
    void isFinal(Message delete);

    /** The retraction of a delete has arrived, whether or not the delete was delivered. */
    void retractionArrived(Message retraction);

    /** The federate is about to be told of the retraction of a delete. */
    void retracted(Message retraction);

    /** Takes a removed object from a save of an earlier release, which kept only this of it. */
    void restoreRemoved(Instance removed, Message delete);

    /** This federate has reached the time of a delete that it sent. */
    void ownDeleteTookEffect(long object);
  }
}
