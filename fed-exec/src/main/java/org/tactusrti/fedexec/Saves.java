package org.tactusrti.fedexec;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.SaveStatus;
import java.io.IOException;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Barriers;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.inspection.Rules;
import org.tactusrti.fedexec.save.SaveFormat;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Save;
import org.tactusrti.wire.proto.SaveStep;
import org.tactusrti.wire.proto.SaveStep.Kind;
import org.tactusrti.wire.proto.SavedFederate;
import org.tactusrti.wire.proto.SavedLrc;
import org.tactusrti.wire.proto.Situation;

/**
 * Conducts a save. Once every federate has completed, none sends and all that they sent has been
 * routed. So the FedExec's state at that moment and each LRC's, taken when the request for it
 * arrives behind all data, make one consistent cut.
 */
final class Saves {
  private static final List<SaveFailureReason> MEMBERS_REASONS =
      List.of(
          SaveFailureReason.FEDERATE_REPORTED_FAILURE_DURING_SAVE,
          SaveFailureReason.SAVE_ABORTED,
          SaveFailureReason.RTI_UNABLE_TO_SAVE,
          SaveFailureReason.SAVE_TIME_CANNOT_BE_HONORED);

  private final Charter charter;
  private int serial;
  private @Nullable Attempt attempt;

  /** One request, from its arrival until it is saved, fails or is replaced. */
  private static final class Attempt {
    final SaveStep request;
    final int requester;
    boolean timeReached;

    /** Those told that the time is reached, and those told to save whatever the time. */
    final BitSet alerted = new BitSet();

    final BitSet due = new BitSet();
    final Map<Integer, SaveStatus> statuses = new HashMap<>();
    final Map<Integer, ByteString> states = new HashMap<>();
    final Map<Integer, SavedLrc> parsed = new HashMap<>();
    long stateBytes;

    Save.@Nullable Builder save;

    Attempt(SaveStep request, int requester) {
      this.request = request;
      this.requester = requester;
    }

    SaveStatus status(Member member) {
      return statuses.getOrDefault(member.handle(), SaveStatus.NO_SAVE_IN_PROGRESS);
    }

    void move(Member member, SaveStatus from, SaveStatus to) {
      Rules.require(
          status(member) == from && (alerted.get(member.handle()) || due.get(member.handle())),
          "a step of a save is out of turn");
      statuses.put(member.handle(), to);
    }

    Frame.Builder step(Kind kind) {
      return Frame.newBuilder().setSave(request.toBuilder().setKind(kind));
    }
  }

  Saves(Charter charter) {
    this.charter = charter;
  }

  /** Whether a federate may have been told to save. Until then, a new request replaces the old. */
  boolean isUnderWay() {
    return attempt != null && !(attempt.alerted.isEmpty() && attempt.due.isEmpty());
  }

  Optional<Situation.Barrier> barrier(FederationState state) {
    return Optional.ofNullable(attempt)
        .map(
            save ->
                Barriers.of(
                        Situation.Barrier.Kind.SAVE,
                        save.request.getLabel(),
                        asked(state, save),
                        member ->
                            save.parsed.containsKey(member.handle())
                                || (save.save == null
                                    && save.status(member)
                                        == SaveStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE))
                    .setScheduled(!isUnderWay())
                    .setSerial(save.request.getSerial())
                    .build());
  }

  /** While the constrained come to the time of a save, the rest have not been told to save. */
  private Collection<Member> asked(FederationState state, Attempt save) {
    return state.members.all().stream()
        .filter(
            member ->
                !isUnderWay()
                    || !save.due.isEmpty()
                    || save.statuses.containsKey(member.handle())
                    || state.timekeeper.isConstrained(member.handle()))
        .toList();
  }

  void serve(FederationState state, Member member, SaveStep step) {
    Attempt save = attempt;
    if (step.getKind() == Kind.REQUEST) {
      schedule(state, member, step);
    } else if (step.getKind() == Kind.STATUS) {
      SaveStep.Builder answer = SaveStep.newBuilder().setKind(Kind.STATUS);
      state
          .members
          .all()
          .forEach(
              each ->
                  answer
                      .addProgressBuilder()
                      .setFederate(each.handle())
                      .setStatus(
                          (save == null ? SaveStatus.NO_SAVE_IN_PROGRESS : save.status(each))
                              .name()));
      member.send(Frame.newBuilder().setSave(answer));
    } else if (save != null && step.getSerial() == save.request.getSerial()) {
      switch (step.getKind()) {
        case INSTRUCTED ->
            save.move(
                member, SaveStatus.NO_SAVE_IN_PROGRESS, SaveStatus.FEDERATE_INSTRUCTED_TO_SAVE);
        case BEGUN ->
            save.move(member, SaveStatus.FEDERATE_INSTRUCTED_TO_SAVE, SaveStatus.FEDERATE_SAVING);
        case COMPLETE ->
            save.move(
                member,
                SaveStatus.FEDERATE_SAVING,
                SaveStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE);
        case STATE -> collect(state, save, member, step.getState());
        case FAIL ->
            fail(
                state,
                Rules.oneOf(MEMBERS_REASONS, step.getReason()),
                "at "
                    + Text.quote(member.name())
                    + (step.getDetail().isEmpty() ? "" : ": " + Text.brief(step.getDetail())));
        default -> throw new IllegalArgumentException("a member does not send " + step.getKind());
      }
    }
  }

  private void collect(FederationState state, Attempt save, Member member, ByteString part) {
    Rules.require(
        save.save != null && !save.parsed.containsKey(member.handle()),
        "a step of a save is out of turn");
    save.stateBytes += part.size();
    String excess = SaveFormat.excess(save.stateBytes);
    if (excess != null) {
      fail(state, SaveFailureReason.RTI_UNABLE_TO_SAVE, excess);
    } else if (!part.isEmpty()) {
      save.states.merge(member.handle(), part, ByteString::concat);
    } else {
      SavedLrc saved;
      try {
        saved =
            SavedLrc.parseFrom(
                requireNonNullElse(save.states.remove(member.handle()), ByteString.EMPTY));
      } catch (InvalidProtocolBufferException e) {
        throw new IllegalArgumentException("a saved state cannot be read: " + e.getMessage(), e);
      }
      state.inspection.inspectState(state.declarations.of(member.handle()), saved);
      save.parsed.put(member.handle(), saved);
    }
  }

  private void schedule(FederationState state, Member requester, SaveStep request) {
    Rules.requireShort("the label", request.getLabel());
    state.inspection.inspectTime(request.getTime());
    Attempt save =
        new Attempt(
            SaveStep.newBuilder()
                .setLabel(request.getLabel())
                .setTime(request.getTime())
                .setSerial(++serial)
                .build(),
            requester.handle());
    state.timekeeper.cancelAlarm();
    if (!request.getTime().isEmpty()) {
      state.timekeeper.setAlarm(
          state.members.nextHandle(),
          request.getTime().toByteArray(),
          () -> save.timeReached = true);
    }
    attempt = save;
    state.members.broadcast(save.step(Kind.SCHEDULED));
    state.momObjects.scheduled(save.request);
  }

  void joined(Member member) {
    if (attempt != null) {
      member.send(attempt.step(Kind.SCHEDULED));
    }
  }

  /** Takes whichever step has become possible. */
  void proceed(FederationState state) {
    Attempt save = attempt;
    if (save == null) {
      return;
    }
    Collection<Member> members = state.members.all();
    if (save.due.isEmpty()) {
      alert(state, save);
    }
    if (save.save == null
        && !save.due.isEmpty()
        && members.stream()
            .allMatch(
                member ->
                    save.status(member) == SaveStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE)) {
      save.save = Snapshots.take(state);
      state.members.broadcast(save.step(Kind.COLLECT));
    } else if (save.save != null
        && members.stream().allMatch(member -> save.parsed.containsKey(member.handle()))) {
      write(state, save, save.save);
    }
  }

  /** In a timed save the constrained go first, each as it comes to the time, and then the rest. */
  private static void alert(FederationState state, Attempt save) {
    List<Member> toCome =
        save.request.getTime().isEmpty()
            ? List.of()
            : state.members.all().stream()
                .filter(
                    member ->
                        state.timekeeper.isConstrained(member.handle())
                            && !save.statuses.containsKey(member.handle()))
                .toList();
    if (toCome.isEmpty()) {
      state.members.all().forEach(member -> save.due.set(member.handle()));
      state.members.broadcast(save.step(Kind.DUE));
    } else if (save.timeReached) {
      for (Member member : toCome) {
        if (!save.alerted.get(member.handle())) {
          save.alerted.set(member.handle());
          member.send(save.step(Kind.TIME_REACHED));
        }
      }
    }
  }

  private void write(FederationState state, Attempt save, Save.Builder content) {
    String label = save.request.getLabel();
    try {
      for (SavedFederate.Builder federate : content.getFederatesBuilderList()) {
        federate.setLrc(requireNonNull(save.parsed.get(federate.getHandle())));
      }
      content
          .setFederation(charter.federation().getName())
          .setLabel(label)
          .setTime(save.request.getTime())
          .setTimeType(charter.federation().getTimeType());
      charter
          .surroundings()
          .saves()
          .write(content.getFederation(), label, SaveFormat.write(content.build()));
    } catch (IOException e) {
      fail(state, SaveFailureReason.RTI_UNABLE_TO_SAVE, String.valueOf(e.getMessage()));
      return;
    }
    charter.log("saved " + Text.quote(label));
    state.members.broadcast(save.step(Kind.SAVED));
    end(state);
    state.momObjects.saved(save.request);
  }

  /** A save goes on without a federate that had not yet been told to save. */
  void left(FederationState state, Member member, boolean lost) {
    if (attempt != null && attempt.statuses.containsKey(member.handle())) {
      fail(
          state,
          lost
              ? SaveFailureReason.RTI_DETECTED_FAILURE_DURING_SAVE
              : SaveFailureReason.FEDERATE_RESIGNED_DURING_SAVE,
          Text.quote(member.name()) + " left");
    } else if (attempt != null && state.members.all().isEmpty()) {
      end(state);
    }
  }

  private void fail(FederationState state, SaveFailureReason reason, String detail) {
    Attempt save = requireNonNull(attempt);
    charter.log(
        "did not save "
            + Text.quote(save.request.getLabel())
            + ": "
            + reason
            + " ("
            + Text.oneLine(detail)
            + ")");
    for (Member member : state.members.all()) {
      member.send(
          Frame.newBuilder()
              .setSave(
                  save.request.toBuilder()
                      .setKind(Kind.FAIL)
                      .setReason(reason.name())
                      .setDetail(detail)
                      .setRequester(member.handle() == save.requester)));
    }
    end(state);
  }

  private void end(FederationState state) {
    attempt = null;
    state.timekeeper.cancelAlarm();
    state.momObjects.scheduled(SaveStep.getDefaultInstance());
  }

  /** A save that was scheduled goes with the state that a restore replaces. */
  void forget() {
    attempt = null;
  }
}
