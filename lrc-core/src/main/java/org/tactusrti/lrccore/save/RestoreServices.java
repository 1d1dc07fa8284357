package org.tactusrti.lrccore.save;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Queue;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.channel.FedExecChannel;
import org.tactusrti.lrccore.channel.Refusals;
import org.tactusrti.lrccore.channel.UserInput;
import org.tactusrti.lrccore.event.FederationEvent;
import org.tactusrti.lrccore.event.LrcEvent;
import org.tactusrti.lrccore.event.PendingEvent;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.RestoreStep;
import org.tactusrti.wire.proto.RestoreStep.Kind;

/** One federate's part in a restore. */
public final class RestoreServices {
  /** The LRC's states: the running one, and the one that a restore brings beside it. */
  public interface States {
    /** Starts the restored state, empty. */
    NewState begin(int epoch, int handle);

    /** The restored state becomes the running one, or is dropped. */
    void conclude(boolean restored);

    /** The federate's calls see the running state. */
    void showRunning();
  }

  /**
   * A restored state while it is being built.
   *
   * @param built to be run once the parts are filled
   * @param show makes the state the one that the federate's calls see
   */
  public record NewState(FederateParts parts, Runnable built, Runnable show) {}

  /** How far this federate has come, as far as it has been told. */
  private enum Stage {
    NONE,
    ACCEPTED,
    PREPARED,
    RESTORING,
    WAITING
  }

  private static final String RTI_UNABLE = "RTI_UNABLE_TO_RESTORE";

  private final FedExecChannel fedExec;
  private final Queue<PendingEvent> pendingEvents;
  private final States states;
  private Stage status = Stage.NONE;
  private RestoreStep current = RestoreStep.getDefaultInstance();

  /** Null unless parts are expected. Those that follow a failure here are dropped. */
  private @Nullable IncomingState incoming;

  /** The callback that tells the federate to restore, once its state is built. */
  private @Nullable PendingEvent initiation;

  /**
   * Starts with none in progress.
   *
   * @param pendingEvents callbacks that are made even while the federate is saving or restoring
   */
  RestoreServices(FedExecChannel fedExec, Queue<PendingEvent> pendingEvents, States states) {
    this.fedExec = fedExec;
    this.pendingEvents = pendingEvents;
    this.states = states;
  }

  public boolean isInProgress() {
    return status != Stage.NONE;
  }

  public void requireNotInProgress() {
    if (isInProgress()) {
      throw ServiceError.RESTORE_IN_PROGRESS.because(
          "this federate is restoring "
              + Text.quote(current.getLabel())
              + "; wait for federationRestored or federationNotRestored");
    }
  }

  public void request(String label) {
    fedExec.request(
        Frame.newBuilder()
            .setRestore(
                RestoreStep.newBuilder()
                    .setKind(Kind.REQUEST)
                    .setLabel(UserInput.name("the label", label))),
        Refusals::requireNone);
  }

  public void complete(boolean success) {
    if (status != Stage.RESTORING) {
      throw ServiceError.RESTORE_NOT_REQUESTED.because(
          status == Stage.WAITING
              ? "this federate has already completed its restore"
              : "this federate has not been told to restore; wait for initiateFederateRestore");
    }
    status = Stage.WAITING;
    send(
        current,
        success
            ? RestoreStep.newBuilder().setKind(Kind.COMPLETE)
            : failure("FEDERATE_REPORTED_FAILURE_DURING_RESTORE"));
  }

  public void abort() {
    if (!isInProgress()) {
      throw ServiceError.RESTORE_NOT_IN_PROGRESS.because(
          "this federate has not been told of a restore, so it has none to abort");
    }
    send(current, failure("RESTORE_ABORTED"));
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
              Stage.ACCEPTED,
              () -> confirm(step),
              new FederationEvent.LabelAnswered(
                  HlaService.REQUEST_FEDERATION_RESTORE_SUCCEEDED, label, null));
      case REFUSED -> {
        // The callback has no room for the cause.
        LogManager.getLogger(RestoreServices.class).warn(step.getDetail());
        pendingEvents.add(
            () -> {
              confirm(step);
              return new FederationEvent.LabelAnswered(
                  HlaService.REQUEST_FEDERATION_RESTORE_FAILED, label, null);
            });
      }
      case BEGUN -> {
        incoming = new IncomingState(handle -> states.begin(step.getSerial(), handle));
        announce(
            step,
            Stage.PREPARED,
            () -> send(step, RestoreStep.newBuilder().setKind(Kind.PREPARED)),
            new FederationEvent.Milestone(HlaService.FEDERATION_RESTORE_BEGUN));
      }
      case STATE -> collect(step);
      case INITIATE -> pendingEvents.add(requireNonNull(initiation));
      case RESTORED ->
          end(step, true, new FederationEvent.Milestone(HlaService.FEDERATION_RESTORED));
      case FAIL -> failed(step, step.getReason());
      case STATUS ->
          pendingEvents.add(
              () ->
                  SaveAndRestore.statusReport(
                      HlaService.FEDERATION_RESTORE_STATUS_RESPONSE, step.getProgressList()));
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
      reportFailure(part, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      reportFailure(part, e.toString());
    } catch (OutOfMemoryError e) {
      // Only the new state was being changed, so the federate can go on once that is garbage.
      incoming = null;
      reportFailure(part, HeapReserve.exhausted("its restored state beside the running one"));
    }
  }

  private PendingEvent initiation(RestoreStep step, IncomingState.Built built) {
    return notice(
        step,
        Stage.RESTORING,
        () -> {
          built.show().run();
          send(step, RestoreStep.newBuilder().setKind(Kind.RESTORING));
        },
        new FederationEvent.RestoreInitiated(step.getLabel(), built.name(), built.handle()));
  }

  private void reportFailure(RestoreStep step, String detail) {
    incoming = null;
    send(step, failure(RTI_UNABLE).setDetail(detail));
  }

  private void failed(RestoreStep step, String reason) {
    if (reason.equals(RTI_UNABLE)) {
      // The callback has no room for the cause.
      LogManager.getLogger(RestoreServices.class)
          .warn(
              "cannot restore {}: {}", Text.quote(step.getLabel()), Text.oneLine(step.getDetail()));
    }
    if (initiation != null) {
      // A federate that has not been told to restore yet keeps its own state.
      pendingEvents.remove(initiation);
    }
    end(step, false, new FederationEvent.Failed(HlaService.FEDERATION_NOT_RESTORED, reason));
  }

  private void end(RestoreStep step, boolean restored, LrcEvent outcome) {
    incoming = null;
    initiation = null;
    states.conclude(restored);
    announce(step, Stage.NONE, states::showRunning, outcome);
  }

  private void announce(RestoreStep step, Stage next, Runnable whenTaken, LrcEvent callback) {
    pendingEvents.add(notice(step, next, whenTaken, callback));
  }

  private PendingEvent notice(RestoreStep step, Stage next, Runnable whenTaken, LrcEvent callback) {
    return () -> {
      current = step;
      status = next;
      whenTaken.run();
      return callback;
    };
  }

  private static RestoreStep.Builder failure(String reason) {
    return RestoreStep.newBuilder().setKind(Kind.FAIL).setReason(reason);
  }

  private void send(RestoreStep of, RestoreStep.Builder step) {
    fedExec.send(Frame.newBuilder().setRestore(step.setSerial(of.getSerial())));
  }
}
