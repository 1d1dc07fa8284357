package org.tactusrti.lrc.save;

import com.google.protobuf.ByteString;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandleSaveStatusPair;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.SaveStatus;
import hla.rti1516e.exceptions.FederateHasNotBegunSave;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.SaveNotInProgress;
import hla.rti1516e.exceptions.SaveNotInitiated;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.callback.Notice;
import org.tactusrti.lrc.connection.Bytes;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.time.TimeServices;
import org.tactusrti.objectmodel.handle.FederateId;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.piece.PieceSender;
import org.tactusrti.wire.piece.Pieces;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Refusal;
import org.tactusrti.wire.proto.SaveStep;
import org.tactusrti.wire.proto.SaveStep.Kind;
import org.tactusrti.wire.proto.SavedLrc;

/** One federate's part in a save. */
public final class Saving {
  private final Peer fedExec;
  private final Consumer<Notice> announce;
  private SaveStatus status = SaveStatus.NO_SAVE_IN_PROGRESS;

  /** The last request heard of, and the last that this federate was told to act on. */
  private SaveStep scheduled = SaveStep.getDefaultInstance();

  private SaveStep instructed = SaveStep.getDefaultInstance();

  /** Whether the time of the save is reached, and this federate has yet to say that it is there. */
  private boolean alerted;

  private boolean asking;

  /** Sends this LRC's state, as it was when the FedExec took its own. */
  private @Nullable PieceSender sender;

  /**
   * Starts with none in progress.
   *
   * @param announce queues a callback that is made even while the federate is saving or restoring
   */
  public Saving(Peer fedExec, Consumer<Notice> announce) {
    this.fedExec = fedExec;
    this.announce = announce;
  }

  public boolean isInProgress() {
    return status != SaveStatus.NO_SAVE_IN_PROGRESS;
  }

  public void requireNotInProgress() throws SaveInProgress {
    if (isInProgress()) {
      throw new SaveInProgress(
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
  public void request(String label, ByteString time)
      throws RTIinternalError, SaveInProgress, RestoreInProgress, NotConnected {
    requireAccepted(
        fedExec.call(
            Frame.newBuilder()
                .setSave(
                    SaveStep.newBuilder()
                        .setKind(Kind.REQUEST)
                        .setLabel(Bytes.name("the label", label))
                        .setTime(time))));
  }

  /** Throws what the FedExec said, if it refused because of a save or a restore. */
  public static void requireAccepted(Frame reply) throws SaveInProgress, RestoreInProgress {
    if (reply.getRefusal().getReason() == Refusal.Reason.SAVE_IN_PROGRESS) {
      throw new SaveInProgress(reply.getRefusal().getText());
    }
    if (reply.getRefusal().getReason() == Refusal.Reason.RESTORE_IN_PROGRESS) {
      throw new RestoreInProgress(reply.getRefusal().getText());
    }
  }

  public void begin() throws SaveNotInitiated {
    if (status != SaveStatus.FEDERATE_INSTRUCTED_TO_SAVE) {
      throw new SaveNotInitiated(
          isInProgress()
              ? "this federate has already begun its save"
              : "this federate has not been told to save; wait for initiateFederateSave");
    }
    status = SaveStatus.FEDERATE_SAVING;
    send(instructed, SaveStep.newBuilder().setKind(Kind.BEGUN));
  }

  public void complete(boolean success) throws FederateHasNotBegunSave {
    if (status != SaveStatus.FEDERATE_SAVING) {
      throw new FederateHasNotBegunSave(
          status == SaveStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE
              ? "this federate has already completed its save"
              : "this federate is not saving; call federateSaveBegun first");
    }
    status = SaveStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE;
    send(
        instructed,
        success
            ? SaveStep.newBuilder().setKind(Kind.COMPLETE)
            : failure(SaveFailureReason.FEDERATE_REPORTED_FAILURE_DURING_SAVE));
  }

  public void abort() throws SaveNotInProgress {
    if (!isInProgress()) {
      throw new SaveNotInProgress(
          "this federate has not been told to save, so it has no save to abort");
    }
    send(instructed, failure(SaveFailureReason.SAVE_ABORTED));
  }

  public void queryStatus() {
    send(instructed, SaveStep.newBuilder().setKind(Kind.STATUS));
  }

  /** Tells the FedExec once this federate has come to the time of a save, evoking or not. */
  public void look(TimeServices<?> time) {
    if (alerted && time.core().grants().isHalted()) {
      alerted = false;
      send(scheduled, SaveStep.newBuilder().setKind(Kind.ELIGIBLE));
    }
  }

  /**
   * TIME has halted for the scheduled save, and the federate is evoking. The FedExec alone knows
   * whether that request still stands, so this waits for its answer. If the save is to be made, its
   * callback has been announced by then. If not, what replaced, ended or overtook it has arrived.
   */
  public void askToInitiate() throws NotConnected {
    asking = true;
    try {
      fedExec.confirm(
          Frame.newBuilder()
              .setSave(
                  SaveStep.newBuilder().setKind(Kind.INSTRUCTED).setSerial(scheduled.getSerial())));
    } finally {
      asking = false;
    }
  }

  /** Whether a thread is in {@link #askToInitiate}, and so has the next callback. */
  public boolean isAsking() {
    return asking;
  }

  private void instruct(SaveStep step, TimeServices<?> time) {
    instructed = step;
    cancelHalt(time);
    String label = step.getLabel();
    LogicalTime<?, ?> when = step.getTime().isEmpty() ? null : time.decode(step.getTime());
    announce.accept(
        () -> {
          status = SaveStatus.FEDERATE_INSTRUCTED_TO_SAVE;
          return when == null
              ? federate -> federate.initiateFederateSave(label)
              : federate -> federate.initiateFederateSave(label, when);
        });
  }

  private void cancelHalt(TimeServices<?> time) {
    alerted = false;
    time.core().saving().cancelHalt();
  }

  /**
   * Takes the FedExec's step, as it arrives.
   *
   * @param state gives messages that merge to this LRC's state as it is at that call
   */
  public void arrived(SaveStep step, TimeServices<?> time, Supplier<Stream<SavedLrc>> state) {
    switch (step.getKind()) {
      case SCHEDULED -> {
        scheduled = step;
        cancelHalt(time);
        if (!step.getTime().isEmpty() && !time.haltAt(step.getTime())) {
          send(step, failure(SaveFailureReason.SAVE_TIME_CANNOT_BE_HONORED));
        }
      }
      case TIME_REACHED -> {
        alerted = true;
        time.core().saving().reached();
      }
      case DUE -> {
        // One that has halted at the time of the save stays where it is.
        if (step.getSerial() != instructed.getSerial() && !time.core().grants().isHalted()) {
          time.core().saving().haltSoon();
        }
      }
      case INSTRUCTED -> instruct(step, time);
      case COLLECT, SEND, TAKEN -> hand(step, state);
      case SAVED -> end(FederateAmbassador::federationSaved);
      case FAIL -> {
        cancelHalt(time);
        failed(step, SaveFailureReason.valueOf(step.getReason()));
      }
      case STATUS ->
          announce.accept(
              () ->
                  federate ->
                      federate.federationSaveStatusResponse(
                          step.getProgressList().stream()
                              .map(
                                  each ->
                                      new FederateHandleSaveStatusPair(
                                          new FederateId(each.getFederate()),
                                          SaveStatus.valueOf(each.getStatus())))
                              .toArray(FederateHandleSaveStatusPair[]::new)));
      default -> throw new IllegalArgumentException("a FedExec does not send " + step.getKind());
    }
  }

  private void hand(SaveStep step, Supplier<Stream<SavedLrc>> state) {
    try {
      if (step.getKind() == Kind.COLLECT) {
        sender = new PieceSender(Pieces.of(state.get().iterator()), this::sendPart);
      } else if (sender != null && step.getKind() == Kind.SEND) {
        sender.send();
      } else if (sender != null) {
        sender.acknowledged();
      }
    } catch (IOException | RuntimeException e) {
      giveUp(e.toString());
    } catch (OutOfMemoryError e) {
      // Saving changes nothing, so the federate can go on once what it took is garbage.
      sender = null;
      giveUp(Heap.exhausted("the save of its state"));
    }
  }

  private void sendPart(ByteString part, int pieceBytes) {
    send(
        instructed,
        SaveStep.newBuilder().setKind(Kind.STATE).setState(part).setPieceBytes(pieceBytes));
  }

  private void giveUp(String detail) {
    sender = null;
    send(instructed, failure(SaveFailureReason.RTI_UNABLE_TO_SAVE).setDetail(detail));
  }

  private void failed(SaveStep step, SaveFailureReason reason) {
    if (step.getRequester() && reason == SaveFailureReason.RTI_UNABLE_TO_SAVE) {
      // The callback has no room for the cause.
      LogManager.getLogger(Saving.class)
          .warn("cannot save {}: {}", Text.quote(step.getLabel()), Text.oneLine(step.getDetail()));
    }
    if (step.getRequester() || step.getSerial() == instructed.getSerial()) {
      end(federate -> federate.federationNotSaved(reason));
    }
  }

  private void end(Callback outcome) {
    sender = null;
    announce.accept(
        () -> {
          status = SaveStatus.NO_SAVE_IN_PROGRESS;
          return outcome;
        });
  }

  private static SaveStep.Builder failure(SaveFailureReason reason) {
    return SaveStep.newBuilder().setKind(Kind.FAIL).setReason(reason.name());
  }

  private void send(SaveStep of, SaveStep.Builder step) {
    fedExec.send(Frame.newBuilder().setSave(step.setSerial(of.getSerial())));
  }
}
