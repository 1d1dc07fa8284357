package org.tactusrti.lrc.connection;

import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.MemoryNotice;
import org.tactusrti.wire.proto.RoomRequest;
import org.tactusrti.wire.proto.RoomRequest.Purpose;

/**
 * A member's side of the FedExec's memory budget. A service that adds to the FedExec's state asks
 * for room before it changes anything, unless an earlier grant covers it.
 */
public final class FedExecMemory {
  /** What a member may add before it first asks, and what an object counts for until then. */
  private static final int FIRST_ALLOWANCE = 64 << 10;

  private static final int FIRST_OBJECT_BYTES = 1 << 10;

  private final Line line;
  private MemoryNotice notice = MemoryNotice.getDefaultInstance();
  private long allowance = FIRST_ALLOWANCE;
  private long objectBytes = FIRST_OBJECT_BYTES;

  /** Whether the FedExec has set room aside for the present call. */
  private boolean granted;

  FedExecMemory(Line line) {
    this.line = line;
  }

  void hear(MemoryNotice news) {
    notice = news;
    allowance = news.getAskAlways() ? 0 : allowance;
  }

  /** Refuses a message that is within the limit on messages, but that the FedExec cannot hold. */
  void requireFit(long size, String what) throws RTIinternalError {
    if (notice.getLargestMessage() != 0 && size > notice.getLargestMessage()) {
      throw new RTIinternalError(
          "the FedExec has no memory for "
              + what
              + ", which takes "
              + size
              + " bytes: its limit is "
              + Text.mebibytes(notice.getLimit())
              + ", and beside its state it can hold a message of "
              + Text.mebibytes(notice.getLargestMessage())
              + "; send less at once, or start the daemon with a larger -Xmx in JDK_JAVA_OPTIONS");
    }
  }

  /** Returns once there is room for this much more state. It may let go of the lock. */
  public void reserve(Purpose purpose, long bytes) throws RTIinternalError {
    long needed = purpose == Purpose.OBJECT ? bytes + objectBytes : bytes;
    if (needed <= allowance) {
      allowance -= needed;
    } else {
      ask(RoomRequest.newBuilder().setPurpose(purpose).setBytes(bytes));
    }
  }

  /** Whether a call that may bring many discoveries or advisories has to {@link #ask} first. */
  public boolean mustAskToDiscover() {
    return notice.getAskToDiscover();
  }

  /** A call that failed has added nothing, so a request for no room replaces its own. */
  public void endCall(boolean failed) {
    if (granted && failed) {
      line.send(
          Frame.newBuilder().setRoomRequest(RoomRequest.newBuilder().setPurpose(Purpose.NAMES)));
    }
    granted = false;
  }

  /** Returns once the FedExec has agreed. It may let go of the lock. */
  public void ask(RoomRequest.Builder request) throws RTIinternalError {
    if (line.isReceiving()) {
      // A service that the RTI calls for a federate does not wait.
      return;
    }
    try {
      Frame answer = line.ask(Frame.newBuilder().setRoomRequest(request));
      if (answer == null) {
        throw new RTIinternalError(
            "nothing was done: the thread was interrupted while it waited for the FedExec; call again");
      }
      if (answer.hasRefusal()) {
        throw new RTIinternalError(answer.getRefusal().getText());
      }
      granted = true;
      allowance = notice.getAskAlways() ? 0 : answer.getRoomGrant().getSurplus();
      objectBytes = answer.getRoomGrant().getObjectBytes();
    } catch (NotConnected e) {
      // The service's own checks tell whether that was a loss or a resignation.
    }
  }
}
