package org.tactusrti.routing.scope;

import java.util.BitSet;

/**
 * A delete in timestamp order, kept for the federates that discover its object after it was sent.
 */
public final class TimestampedDelete {
  public final int sender;

  /** The sender may have left by the time that the delete is passed on. */
  public final String senderName;

  /** 0 if the delete comes from a save of format 1, which kept only its sender. */
  public final long serial;

  /** The encoded message, which routing does not read. */
  public final byte[] message;

  /** Whether it can no longer be retracted. */
  boolean isFinal;

  /** The federates whose time has passed it. After a restore, each says so again when asked. */
  final BitSet passedBy = new BitSet(0);

  public TimestampedDelete(int sender, String senderName, long serial, byte[] message) {
    this.sender = sender;
    this.senderName = senderName;
    this.serial = serial;
    this.message = message;
  }

  public boolean isFinal() {
    return isFinal;
  }

  /** Whether it can go to a federate with the discovery of its object. */
  boolean mayBeReplayedTo(int federate) {
    return serial != 0 && federate != sender && !passedBy.get(federate);
  }
}
