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
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.logging.log4j.LogManager;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.callback.Notice;
import org.tactusrti.lrc.connection.Bytes;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.time.TimeServices;
import org.tactusrti.objectmodel.handle.FederateId;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Text;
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

  /** TIME has stopped for the scheduled save. */
  public Callback instruct(TimeServices<?> time) {
    instructed = scheduled;
    status = SaveStatus.FEDERATE_INSTRUCTED_TO_SAVE;
    send(instructed, SaveStep.newBuilder().setKind(Kind.INSTRUCTED));
    String label = instructed.getLabel();
    if (instructed.getTime().isEmpty()) {
      return federate -> federate.initiateFederateSave(label);
    }
    LogicalTime<?, ?> when = time.decode(instructed.getTime());
    return federate -> federate.initiateFederateSave(label, when);
  }

  /** Takes the FedExec's step, as it arrives. */
  public void arrived(SaveStep step, TimeServices<?> time, Supplier<SavedLrc> state) {
    switch (step.getKind()) {
      case SCHEDULED -> {
        scheduled = step;
        time.core().checkpoint().cancelHalt();
        if (!step.getTime().isEmpty() && !time.haltAt(step.getTime())) {
          send(step, failure(SaveFailureReason.SAVE_TIME_CANNOT_BE_HONORED));
        }
      }
      case TIME_REACHED -> time.core().checkpoint().reached();
      case DUE -> {
        if (step.getSerial() != instructed.getSerial()) {
          time.core().checkpoint().haltSoon();
        }
      }
      case COLLECT -> hand(step, state.get());
      case SAVED -> end(FederateAmbassador::federationSaved);
      case FAIL -> {
        time.core().checkpoint().cancelHalt();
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

  private void hand(SaveStep step, SavedLrc state) {
    String excess =
        Limits.saveExcess(Integer.toUnsignedLong(state.getSerializedSize()), "this federate");
    if (excess != null) {
      send(step, failure(SaveFailureReason.RTI_UNABLE_TO_SAVE).setDetail(excess));
      return;
    }
    Frames.parts(state.toByteString())
        .forEach(part -> send(step, SaveStep.newBuilder().setKind(Kind.STATE).setState(part)));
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
