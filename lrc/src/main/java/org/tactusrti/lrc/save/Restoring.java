package org.tactusrti.lrc.save;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateRestoreStatus;
import hla.rti1516e.RestoreFailureReason;
import hla.rti1516e.RestoreStatus;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.RestoreNotInProgress;
import hla.rti1516e.exceptions.RestoreNotRequested;
import hla.rti1516e.exceptions.SaveInProgress;
import java.util.function.Consumer;
import org.apache.logging.log4j.LogManager;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.callback.Notice;
import org.tactusrti.lrc.connection.Bytes;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.objectmodel.handle.FederateId;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Progress;
import org.tactusrti.wire.proto.RestoreStep;
import org.tactusrti.wire.proto.RestoreStep.Kind;
import org.tactusrti.wire.proto.SavedLrc;

/** One federate's part in a restore. */
public final class Restoring {
  /** The LRC's states: the running one, and the one that a restore brings beside it. */
  public interface States {
    /**
     * Builds the restored state.
     *
     * @return what makes it the one that the federate's calls see
     */
    Runnable prepare(int epoch, SavedLrc saved);

    /** The restored state becomes the running one, or is dropped. */
    void conclude(boolean restored);

    /** The federate's calls see the running state. */
    void showRunning();
  }

  private final Peer fedExec;
  private final Consumer<Notice> announce;
  private final States states;
  private RestoreStatus status = RestoreStatus.NO_RESTORE_IN_PROGRESS;
  private RestoreStep current = RestoreStep.getDefaultInstance();
  private ByteString state = ByteString.EMPTY;
  private long received;

  /**
   * Starts with none in progress.
   *
   * @param announce queues a callback that is made even while the federate is saving or restoring
   */
  public Restoring(Peer fedExec, Consumer<Notice> announce, States states) {
    this.fedExec = fedExec;
    this.announce = announce;
    this.states = states;
  }

  public boolean isInProgress() {
    return status != RestoreStatus.NO_RESTORE_IN_PROGRESS;
  }

  public void requireNotInProgress() throws RestoreInProgress {
    if (isInProgress()) {
      throw new RestoreInProgress(
          "this federate is restoring "
              + Text.quote(current.getLabel())
              + "; wait for federationRestored or federationNotRestored");
    }
  }

  public void request(String label)
      throws RTIinternalError, SaveInProgress, RestoreInProgress, NotConnected {
    Saving.requireAccepted(
        fedExec.call(
            Frame.newBuilder()
                .setRestore(
                    RestoreStep.newBuilder()
                        .setKind(Kind.REQUEST)
                        .setLabel(Bytes.name("the label", label)))));
  }

  public void complete(boolean success) throws RestoreNotRequested {
    if (status != RestoreStatus.FEDERATE_RESTORING) {
      throw new RestoreNotRequested(
          status == RestoreStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE
              ? "this federate has already completed its restore"
              : "this federate has not been told to restore; wait for initiateFederateRestore");
    }
    status = RestoreStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE;
    send(
        current,
        success
            ? RestoreStep.newBuilder().setKind(Kind.COMPLETE)
            : failure(RestoreFailureReason.FEDERATE_REPORTED_FAILURE_DURING_RESTORE));
  }

  public void abort() throws RestoreNotInProgress {
    if (!isInProgress()) {
      throw new RestoreNotInProgress(
          "this federate has not been told of a restore, so it has none to abort");
    }
    send(current, failure(RestoreFailureReason.RESTORE_ABORTED));
  }

  public void queryStatus() {
    send(current, RestoreStep.newBuilder().setKind(Kind.STATUS));
  }

  /** Takes the FedExec's step, as it arrives. */
  public void arrived(RestoreStep step) {
    String label = step.getLabel();
    switch (step.getKind()) {
      case ACCEPTED ->
          announce(
              step,
              RestoreStatus.FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN,
              () -> {},
              federate -> federate.requestFederationRestoreSucceeded(label));
      case REFUSED -> {
        // The callback has no room for the cause.
        LogManager.getLogger(Restoring.class).warn(step.getDetail());
        announce.accept(() -> federate -> federate.requestFederationRestoreFailed(label));
      }
      case BEGUN ->
          announce(
              step,
              RestoreStatus.FEDERATE_PREPARED_TO_RESTORE,
              () -> send(step, RestoreStep.newBuilder().setKind(Kind.PREPARED)),
              FederateAmbassador::federationRestoreBegun);
      case STATE -> collect(step);
      case RESTORED -> end(step, true, FederateAmbassador::federationRestored);
      case FAIL ->
          end(
              step,
              false,
              federate ->
                  federate.federationNotRestored(RestoreFailureReason.valueOf(step.getReason())));
      case STATUS ->
          announce.accept(
              () ->
                  federate ->
                      federate.federationRestoreStatusResponse(
                          step.getProgressList().stream()
                              .map(Restoring::describe)
                              .toArray(FederateRestoreStatus[]::new)));
      default -> throw new IllegalArgumentException("a FedExec does not send " + step.getKind());
    }
  }

  private void collect(RestoreStep step) {
    received += step.getState().size();
    String excess = Limits.saveExcess(received, "this federate");
    state = excess == null ? state.concat(step.getState()) : ByteString.EMPTY;
    if (step.getState().isEmpty()) {
      received = 0;
      if (excess == null) {
        prepare(step);
      } else {
        send(step, failure(RestoreFailureReason.RTI_UNABLE_TO_RESTORE).setDetail(excess));
      }
    }
  }

  private void prepare(RestoreStep step) {
    try {
      SavedLrc saved = SavedLrc.parseFrom(state);
      String name =
          saved.getMembersList().stream()
              .filter(member -> member.getHandle() == saved.getHandle())
              .findAny()
              .orElseThrow()
              .getName();
      Runnable show = states.prepare(step.getSerial(), saved);
      FederateId handle = new FederateId(saved.getHandle());
      announce(
          step,
          RestoreStatus.FEDERATE_RESTORING,
          () -> {
            show.run();
            send(step, RestoreStep.newBuilder().setKind(Kind.RESTORING));
          },
          federate -> federate.initiateFederateRestore(step.getLabel(), name, handle));
    } catch (InvalidProtocolBufferException | RuntimeException e) {
      send(step, failure(RestoreFailureReason.RTI_UNABLE_TO_RESTORE).setDetail(e.toString()));
    } finally {
      state = ByteString.EMPTY;
    }
  }

  private void end(RestoreStep step, boolean restored, Callback outcome) {
    // It may have failed with only part of the state here.
    state = ByteString.EMPTY;
    received = 0;
    states.conclude(restored);
    announce(step, RestoreStatus.NO_RESTORE_IN_PROGRESS, states::showRunning, outcome);
  }

  private void announce(
      RestoreStep step, RestoreStatus next, Runnable atItsTurn, Callback callback) {
    announce.accept(
        () -> {
          current = step;
          status = next;
          atItsTurn.run();
          return callback;
        });
  }

  private static FederateRestoreStatus describe(Progress progress) {
    return new FederateRestoreStatus(
        new FederateId(progress.getFederate()),
        progress.getRestoredAs() == 0 ? null : new FederateId(progress.getRestoredAs()),
        RestoreStatus.valueOf(progress.getStatus()));
  }

  private static RestoreStep.Builder failure(RestoreFailureReason reason) {
    return RestoreStep.newBuilder().setKind(Kind.FAIL).setReason(reason.name());
  }

  private void send(RestoreStep of, RestoreStep.Builder step) {
    fedExec.send(Frame.newBuilder().setRestore(step.setSerial(of.getSerial())));
  }
}
