package org.tactusrti.lrccore.save;

import com.google.protobuf.ByteString;
import hla.rti1516e.LogicalTime;
import java.io.IOException;
import java.util.Queue;
import java.util.function.BooleanSupplier;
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
import org.tactusrti.lrccore.time.TimeServices;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.piece.PieceSender;
import org.tactusrti.wire.piece.Pieces;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.SaveStep;
import org.tactusrti.wire.proto.SaveStep.Kind;

/** One federate's part in a save. */
public final class SaveServices {
  /** How far this federate has come, as far as it has been told. */
  private enum Stage {
    NONE,
    INSTRUCTED,
    SAVING,
    WAITING
  }

  private static final String RTI_UNABLE = "RTI_UNABLE_TO_SAVE";

  private final FedExecChannel fedExec;
  private final Queue<PendingEvent> pendingEvents;
  private Stage status = Stage.NONE;

  /** The last request heard of, and the last that this federate was told to act on. */
  private SaveStep scheduled = SaveStep.getDefaultInstance();

  private SaveStep instructed = SaveStep.getDefaultInstance();

  /** Whether the time of the save is reached, and this federate has yet to say that it is there. */
  private boolean timeReached;

  /** Tells when the question of {@link #askToInitiate} has been answered; null if none is open. */
  private @Nullable BooleanSupplier answered;

  /** Sends this LRC's state, as it was when the FedExec took its own. */
  private @Nullable PieceSender sender;

  /**
   * Starts with none in progress.
   *
   * @param pendingEvents callbacks that are made even while the federate is saving or restoring
   */
  SaveServices(FedExecChannel fedExec, Queue<PendingEvent> pendingEvents) {
    this.fedExec = fedExec;
    this.pendingEvents = pendingEvents;
  }

  public boolean isInProgress() {
    return status != Stage.NONE;
  }

  public void requireNotInProgress() {
    if (isInProgress()) {
      throw ServiceError.SAVE_IN_PROGRESS.because(
          "this federate is saving "
              + Text.quote(instructed.getLabel())
              + "; wait for federationSaved or federationNotSaved");
    }
  }

  /**
   * Asks for a save.
   *
   * @param time encoded; empty for a save as soon as possible
   */
  public void request(String label, byte[] time) {
    fedExec.request(
        Frame.newBuilder()
            .setSave(
                SaveStep.newBuilder()
                    .setKind(Kind.REQUEST)
                    .setLabel(UserInput.name("the label", label))
                    .setTime(UserInput.of(time))),
        Refusals::requireNone);
  }

  public void begin() {
    if (status != Stage.INSTRUCTED) {
      throw ServiceError.SAVE_NOT_INITIATED.because(
          isInProgress()
              ? "this federate has already begun its save"
              : "this federate has not been told to save; wait for initiateFederateSave");
    }
    status = Stage.SAVING;
    send(instructed, SaveStep.newBuilder().setKind(Kind.BEGUN));
  }

  public void complete(boolean success) {
    if (status != Stage.SAVING) {
      throw ServiceError.FEDERATE_HAS_NOT_BEGUN_SAVE.because(
          status == Stage.WAITING
              ? "this federate has already completed its save"
              : "this federate is not saving; call federateSaveBegun first");
    }
    status = Stage.WAITING;
    send(
        instructed,
        success
            ? SaveStep.newBuilder().setKind(Kind.COMPLETE)
            : failure("FEDERATE_REPORTED_FAILURE_DURING_SAVE"));
  }

  public void abort() {
    if (!isInProgress()) {
      throw ServiceError.SAVE_NOT_IN_PROGRESS.because(
          "this federate has not been told to save, so it has no save to abort");
    }
    send(instructed, failure("SAVE_ABORTED"));
  }

  public void queryStatus() {
    send(instructed, SaveStep.newBuilder().setKind(Kind.STATUS));
  }

  /** Tells the FedExec once this federate has come to the time of a save, evoking or not. */
  public void reportChanges(TimeServices<?> time) {
    if (timeReached && time.core().grants().isHalted()) {
      timeReached = false;
      send(scheduled, SaveStep.newBuilder().setKind(Kind.ELIGIBLE));
    }
  }

  /**
   * TIME has halted for the scheduled save, and the federate is evoking. The FedExec alone knows
   * whether that request still stands, so no callback is made until it has answered. If the save is
   * to be made, its callback has been announced by then. If not, the frame that replaced or ended
   * the request has arrived by then.
   */
  public void askToInitiate() {
    answered =
        fedExec.requestInBackground(
            Frame.newBuilder()
                .setSave(
                    SaveStep.newBuilder()
                        .setKind(Kind.INSTRUCTED)
                        .setSerial(scheduled.getSerial())));
  }

  /** Whether the question of {@link #askToInitiate} is open. */
  public boolean isAsking() {
    if (answered != null && answered.getAsBoolean()) {
      answered = null;
    }
    return answered != null;
  }

  private void instruct(SaveStep step, TimeServices<?> time) {
    instructed = step;
    cancelHalt(time);
    String label = step.getLabel();
    LogicalTime<?, ?> when =
        step.getTime().isEmpty() ? null : new SavedTimes<>(time).time(step.getTime());
    pendingEvents.add(
        () -> {
          status = Stage.INSTRUCTED;
          return new FederationEvent.SaveInitiated(label, when);
        });
  }

  private void cancelHalt(TimeServices<?> time) {
    timeReached = false;
    time.core().saving().cancelHalt();
  }

  /** Takes the FedExec's step, as it arrives. */
  public void arrived(SaveStep step, FederateParts state) {
    TimeServices<?> time = state.time();
    switch (step.getKind()) {
      case SCHEDULED -> {
        scheduled = step;
        cancelHalt(time);
        if (!step.getTime().isEmpty() && !new SavedTimes<>(time).haltAt(step.getTime())) {
          send(step, failure("SAVE_TIME_CANNOT_BE_HONORED"));
        }
      }
      case TIME_REACHED -> {
        timeReached = true;
        time.core().saving().reached();
      }
      case DUE -> {
        // One that has halted at the time of the save stays where it is.
        if (step.getSerial() != instructed.getSerial() && !time.core().grants().isHalted()) {
          time.core().saving().haltSoon();
        }
      }
      case INSTRUCTED -> instruct(step, time);
      case COLLECT, SEND, TAKEN -> transfer(step, state);
      case SAVED -> end(new FederationEvent.Milestone(HlaService.FEDERATION_SAVED));
      case FAIL -> {
        cancelHalt(time);
        failed(step, step.getReason());
      }
      case STATUS ->
          pendingEvents.add(
              () ->
                  SaveAndRestore.statusReport(
                      HlaService.FEDERATION_SAVE_STATUS_RESPONSE, step.getProgressList()));
      default -> throw new IllegalArgumentException("a FedExec does not send " + step.getKind());
    }
  }

  private void transfer(SaveStep step, FederateParts state) {
    try {
      if (step.getKind() == Kind.COLLECT) {
        sender = new PieceSender(Pieces.of(LrcStateWriter.write(state).iterator()), this::sendPart);
      } else if (sender != null && step.getKind() == Kind.SEND) {
        sender.send();
      } else if (sender != null) {
        sender.acknowledged();
      }
    } catch (IOException | RuntimeException e) {
      reportFailure(e.toString());
    } catch (OutOfMemoryError e) {
      // Saving changes nothing, so the federate can go on once what it took is garbage.
      sender = null;
      reportFailure(HeapReserve.exhausted("the save of its state"));
    }
  }

  private void sendPart(ByteString part, int pieceBytes) {
    send(
        instructed,
        SaveStep.newBuilder().setKind(Kind.STATE).setState(part).setPieceBytes(pieceBytes));
  }

  private void reportFailure(String detail) {
    sender = null;
    send(instructed, failure(RTI_UNABLE).setDetail(detail));
  }

  private void failed(SaveStep step, String reason) {
    if (step.getRequester() && reason.equals(RTI_UNABLE)) {
      // The callback has no room for the cause.
      LogManager.getLogger(SaveServices.class)
          .warn("cannot save {}: {}", Text.quote(step.getLabel()), Text.oneLine(step.getDetail()));
    }
    if (step.getRequester() || step.getSerial() == instructed.getSerial()) {
      end(new FederationEvent.Failed(HlaService.FEDERATION_NOT_SAVED, reason));
    }
  }

  private void end(LrcEvent outcome) {
    sender = null;
    pendingEvents.add(
        () -> {
          status = Stage.NONE;
          return outcome;
        });
  }

  private static SaveStep.Builder failure(String reason) {
    return SaveStep.newBuilder().setKind(Kind.FAIL).setReason(reason);
  }

  private void send(SaveStep of, SaveStep.Builder step) {
    fedExec.send(Frame.newBuilder().setSave(step.setSerial(of.getSerial())));
  }
}
