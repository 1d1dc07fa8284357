package org.tactusrti.fedexec.object;

import java.util.BitSet;
import org.tactusrti.wire.proto.SentDelete;

/** A delete in timestamp order, kept for the members that discover its object after it was sent. */
final class TimestampedDelete {
  /** Has only its sender, and no serial, if it comes from a save of an earlier release. */
  final SentDelete sent;

  /** Whether it can no longer be retracted. */
  boolean isFinal;

  /** The members whose time has passed it. After a restore, each says so again when asked. */
  final BitSet passedBy = new BitSet(0);

  TimestampedDelete(SentDelete sent) {
    this.sent = sent;
  }

  int sender() {
    return sent.getMessage().getSender();
  }

  long serial() {
    return sent.getMessage().getSerial();
  }

  /** Whether it can go to a member with the discovery of its object. */
  boolean mayBeReplayedTo(int member) {
    return serial() != 0 && member != sender() && !passedBy.get(member);
  }
}
