package org.tactusrti.lrccore.object;

import java.util.ArrayList;
import java.util.List;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.DataMessages;
import org.tactusrti.wire.proto.SavedLrc;

/** The deletes in timestamp order that have reached this federate for one object. */
final class ReceivedDeletes {
  /** Those that the federate has been told of, and that have not been retracted. */
  final List<DataMessage> told = new ArrayList<>(1);

  /** Those that had their turn while the object was removed. They follow if it is brought back. */
  final List<DataMessage> withheld = new ArrayList<>(0);

  /** Whether one that it has been told of can no longer be retracted. */
  boolean isFinal;

  /** How many times the object has been brought back without an answer from the FedExec yet. */
  int resumptions;

  void save(SavedLrc.Object.Builder saved) {
    saved
        .addAllRemovals(DataMessages.toProto(told))
        .addAllWithheld(DataMessages.toProto(withheld))
        .setRemovalFinal(isFinal)
        .setResumptions(resumptions);
  }

  void restore(SavedLrc.Object saved) {
    told.addAll(DataMessages.of(saved.getRemovalsList()));
    withheld.addAll(DataMessages.of(saved.getWithheldList()));
    isFinal = saved.getRemovalFinal();
    resumptions = saved.getResumptions();
  }
}
