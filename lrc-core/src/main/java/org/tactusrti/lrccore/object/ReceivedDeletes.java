package org.tactusrti.lrccore.object;

import java.util.ArrayList;
import java.util.List;
import org.tactusrti.wire.DataMessage;

/** The deletes in timestamp order that have reached this federate for one object. */
public final class ReceivedDeletes {
  /** Those that the federate has been told of, and that have not been retracted. */
  public final List<DataMessage> told = new ArrayList<>(1);

  /** Those that had their turn while the object was removed. They follow if it is brought back. */
  public final List<DataMessage> withheld = new ArrayList<>(0);

  /** Whether one that it has been told of can no longer be retracted. */
  public boolean isFinal;

  /** How many times the object has been brought back without an answer from the FedExec yet. */
  public int resumptions;
}
