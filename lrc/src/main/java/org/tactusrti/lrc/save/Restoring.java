package org.tactusrti.lrc.save;

import static java.util.Objects.requireNonNull;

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
import java.io.IOException;
import java.util.Queue;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.callback.Notice;
import org.tactusrti.lrc.connection.Bytes;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.objectmodel.handle.FederateId;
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
    /** Starts the restored state, empty. */
    NewState begin(int epoch, int handle);

    /** The restored state becomes the running one, or is dropped. */
    void conclude(boolean restored);

    /** The federate's calls see the running state. */
    void showRunning();
  }

  /** A restored state while it is being built. */
  public interface NewState {
    /** Adds the objects and regions of a piece. */
    void addTables(SavedLrc piece);

    /**
     * Adds all the rest.
     *
     * @return what makes the state the one that the federate's calls see
     */
    Runnable complete(SavedLrc rest);
  }

  private final Peer fedExec;
  private final Queue<Notice> announcements;
  private final States states;
  private RestoreStatus status = RestoreStatus.NO_RESTORE_IN_PROGRESS;
  private RestoreStep current = RestoreStep.getDefaultInstance();

  /** Null unless parts are expected. Those that follow a failure here are dropped. */
  private @Nullable IncomingState incoming;

  /** The callback that tells the federate to restore, once its state is built. */
  private @Nullable Notice initiation;

  /**
   * Starts with none in progress.
   *
   * @param announcements callbacks that are made even while the federate is saving or restoring
   */
  public Restoring(Peer fedExec, Queue<Notice> announcements, States states) {
    this.fedExec = fedExec;
    this.announcements = announcements;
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
              () -> confirm(step),
              federate -> federate.requestFederationRestoreSucceeded(label));
      case REFUSED -> {
        // The callback has no room for the cause.
        LogManager.getLogger(Restoring.class).warn(step.getDetail());
        announcements.add(
            () -> {
              confirm(step);
              return federate -> federate.requestFederationRestoreFailed(label);
            });
      }
      case BEGUN -> {
        incoming = new IncomingState(handle -> states.begin(step.getSerial(), handle));
        announce(
            step,
            RestoreStatus.FEDERATE_PREPARED_TO_RESTORE,
            () -> send(step, RestoreStep.newBuilder().setKind(Kind.PREPARED)),
            FederateAmbassador::federationRestoreBegun);
      }
      case STATE -> collect(step);
      case INITIATE -> announcements.add(requireNonNull(initiation));
      case RESTORED -> end(step, true, FederateAmbassador::federationRestored);
      case FAIL -> failed(step, RestoreFailureReason.valueOf(step.getReason()));
      case STATUS ->
          announcements.add(
              () ->
                  federate ->
                      federate.federationRestoreStatusResponse(
                          step.getProgressList().stream()
                              .map(Restoring::describe)
                              .toArray(FederateRestoreStatus[]::new)));
      default -> throw new IllegalArgumentException("a FedExec does not send " + step.getKind());
    }
  }

  private void confirm(RestoreStep answer) {
    send(answer, RestoreStep.newBuilder().setKind(Kind.CONFIRMED));
  }

  private void collect(RestoreStep part) {
    if (incoming == null) {
      return;
    }
    try {
      IncomingState.Built built = incoming.add(part);
      if (built != null) {
        incoming = null;
        initiation = initiation(part, built);
      }
      send(part, RestoreStep.newBuilder().setKind(built == null ? Kind.TAKEN : Kind.LOADED));
    } catch (IOException e) {
      giveUp(part, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      giveUp(part, e.toString());
    } catch (OutOfMemoryError e) {
      // Only the new state was being changed, so the federate can go on once that is garbage.
      incoming = null;
      giveUp(part, Heap.exhausted("its restored state beside the running one"));
    }
  }

  private Notice initiation(RestoreStep step, IncomingState.Built built) {
    return notice(
        step,
        RestoreStatus.FEDERATE_RESTORING,
        () -> {
          built.show().run();
          send(step, RestoreStep.newBuilder().setKind(Kind.RESTORING));
        },
        federate ->
            federate.initiateFederateRestore(step.getLabel(), built.name(), built.handle()));
  }

  private void giveUp(RestoreStep step, String detail) {
    incoming = null;
    send(step, failure(RestoreFailureReason.RTI_UNABLE_TO_RESTORE).setDetail(detail));
  }

  private void failed(RestoreStep step, RestoreFailureReason reason) {
    if (reason == RestoreFailureReason.RTI_UNABLE_TO_RESTORE) {
      // The callback has no room for the cause.
      LogManager.getLogger(Restoring.class)
          .warn(
              "cannot restore {}: {}", Text.quote(step.getLabel()), Text.oneLine(step.getDetail()));
    }
    if (initiation != null) {
      // A federate that has not been told to restore yet keeps its own state.
      announcements.remove(initiation);
    }
    end(step, false, federate -> federate.federationNotRestored(reason));
  }

  private void end(RestoreStep step, boolean restored, Callback outcome) {
    incoming = null;
    initiation = null;
    states.conclude(restored);
    announce(step, RestoreStatus.NO_RESTORE_IN_PROGRESS, states::showRunning, outcome);
  }

  private void announce(
      RestoreStep step, RestoreStatus next, Runnable atItsTurn, Callback callback) {
    announcements.add(notice(step, next, atItsTurn, callback));
  }

  private Notice notice(
      RestoreStep step, RestoreStatus next, Runnable atItsTurn, Callback callback) {
    return () -> {
      current = step;
      status = next;
      atItsTurn.run();
      return callback;
    };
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
