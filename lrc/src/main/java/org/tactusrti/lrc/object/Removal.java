package org.tactusrti.lrc.object;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.SavedLrc;

/** The deletes in timestamp order that have reached this federate for one object. */
final class Removal {
  /** Those that the federate has been told of, and that have not been retracted. */
  final List<Message> told = new ArrayList<>(1);

  /** Those that had their turn while the object was removed. They follow if it is brought back. */
  final List<Message> withheld = new ArrayList<>(0);

  /** Whether one that it has been told of can no longer be retracted. */
  boolean isFinal;

  /** How many times the object has been brought back without an answer from the FedExec yet. */
  int resumptions;

  /** Tells a message, another copy of it, and its retraction. */
  static Predicate<Message> sameAs(Message message) {
    return other ->
        other.getSender() == message.getSender() && other.getSerial() == message.getSerial();
  }

  void save(SavedLrc.Object.Builder saved) {
    saved
        .addAllRemovals(told)
        .addAllWithheld(withheld)
        .setRemovalFinal(isFinal)
        .setResumptions(resumptions);
  }

  void restore(SavedLrc.Object saved) {
    told.addAll(saved.getRemovalsList());
    withheld.addAll(saved.getWithheldList());
    isFinal = saved.getRemovalFinal();
    resumptions = saved.getResumptions();
  }
}
