package org.tactusrti.lrccore.channel;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.service.ServiceCall;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.lrccore.service.ServiceException;
import org.tactusrti.lrccore.service.Wait;
import org.tactusrti.routing.region.Extent;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.MemoryNotice;
import org.tactusrti.wire.proto.RoomRequest;

/**
 * A member's side of the FedExec's memory budget. A service that adds to the FedExec's state asks
 * for room before it changes anything, unless an earlier grant covers it.
 */
public final class FedExecMemory {
  /** What room is wanted for. The protocol has the same names, and explains them. */
  public enum Purpose {
    OBJECT,
    NAMES,
    REGIONS,
    POINT,
    OWNERSHIP,
    DELETE,
    TRANSPORTATION,
    SUBSCRIPTION,
    MOVE,
    RELEVANCE,
    VALUE_REQUEST
  }

  /** What a member may add before it first asks, and what an object counts for until then. */
  private static final int FIRST_ALLOWANCE = 64 << 10;

  private static final int FIRST_OBJECT_BYTES = 1 << 10;

  private final RtiChannel channel;
  private MemoryNotice notice = MemoryNotice.getDefaultInstance();

  /** The most users' data that the FedExec can hold in one message. */
  long largestMessage = Long.MAX_VALUE;

  private long allowance = FIRST_ALLOWANCE;
  private long objectBytes = FIRST_OBJECT_BYTES;

  /** Whether the FedExec has set room aside for the present call. */
  private boolean granted;

  FedExecMemory(RtiChannel channel) {
    this.channel = channel;
  }

  void hear(MemoryNotice news) {
    notice = news;
    largestMessage = news.getLargestMessage() == 0 ? Long.MAX_VALUE : news.getLargestMessage();
    allowance = news.getAskAlways() ? 0 : allowance;
  }

  /** Refuses a message that is within the limit on messages, but that the FedExec cannot hold. */
  ServiceException tooLarge(long size, String what) {
    return ServiceError.RTI_INTERNAL_ERROR.because(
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

  /** Takes room for this much more state. The call may have to ask, and then starts again. */
  public void reserve(Purpose purpose, long bytes) {
    if (!channel.call().isFirst(ServiceCall.Step.RESERVE_MEMORY)) {
      return;
    }
    long needed = purpose == Purpose.OBJECT ? bytes + objectBytes : bytes;
    if (needed <= allowance) {
      allowance -= needed;
    } else {
      request(room(purpose).setBytes(bytes));
    }
  }

  /** Whether a call that may bring many discoveries or advisories has to {@link #ask} first. */
  public boolean mustAskToDiscover() {
    return notice.getAskToDiscover();
  }

  /** A call that failed has added nothing, so a request for no room replaces its own. */
  public void endCall(boolean failed) {
    if (granted && failed) {
      channel.send(Frame.newBuilder().setRoomRequest(room(Purpose.NAMES)));
    }
    granted = false;
  }

  /** Asks the FedExec. The call starts again once it has agreed. */
  public void ask(Purpose purpose, int objectClass, long bytes) {
    askOnce(room(purpose).setObjectClass(Math.max(0, objectClass)).setBytes(bytes));
  }

  /** As {@link #ask}, for a move of subscribed regions. */
  public void askToMove(Map<Integer, Extent> regions) {
    askOnce(room(Purpose.MOVE).setCommit(ProtobufValues.commit(regions)));
  }

  private static RoomRequest.Builder room(Purpose purpose) {
    return RoomRequest.newBuilder().setPurpose(RoomRequest.Purpose.valueOf(purpose.name()));
  }

  private void askOnce(RoomRequest.Builder request) {
    if (channel.call().isFirst(ServiceCall.Step.ASK_FOR_MEMORY)) {
      request(request);
    }
  }

  private void request(RoomRequest.Builder request) {
    ServiceCall call = channel.call();
    if (call.mayWait) {
      throw call.suspend(
          channel.start(
              Frame.newBuilder().setRoomRequest(request),
              Wait.Interrupt.AFTER_GRACE,
              this::answered));
    }
  }

  private void answered(@Nullable Frame answer) {
    if (answer == null && channel.failure() != null) {
      // The service's own checks tell whether that was a loss or a resignation.
      return;
    }
    if (answer == null) {
      throw ServiceError.RTI_INTERNAL_ERROR.because(
          "nothing was done: the thread was interrupted while it waited for the FedExec; call again");
    }
    if (answer.hasRefusal()) {
      throw ServiceError.RTI_INTERNAL_ERROR.because(answer.getRefusal().getText());
    }
    granted = true;
    allowance = notice.getAskAlways() ? 0 : answer.getRoomGrant().getSurplus();
    objectBytes = answer.getRoomGrant().getObjectBytes();
  }
}
