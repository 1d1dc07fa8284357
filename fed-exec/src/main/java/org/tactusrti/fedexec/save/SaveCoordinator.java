package org.tactusrti.fedexec.save;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.edge.check.FrameRules;
import org.tactusrti.fedexec.federation.BarrierStatus;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.state.FederationConfig;
import org.tactusrti.fedexec.state.FederationState;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.SaveStep;
import org.tactusrti.wire.proto.SaveStep.Kind;

/**
 * Conducts a save. Once every federate has completed, none sends and all that they sent has been
 * routed. So the FedExec's state at that moment and each LRC's, taken when the request for it
 * arrives behind all data, make one consistent cut.
 */
final class SaveCoordinator {
  /** How far a member has come. Frames carry these names, which are the standard's. */
  private enum Status {
    NO_SAVE_IN_PROGRESS,
    FEDERATE_INSTRUCTED_TO_SAVE,
    FEDERATE_SAVING,
    FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE
  }

  /** Why a save fails. Frames carry these names, which are the standard's. */
  private enum Reason {
    RTI_UNABLE_TO_SAVE,
    FEDERATE_REPORTED_FAILURE_DURING_SAVE,
    FEDERATE_RESIGNED_DURING_SAVE,
    RTI_DETECTED_FAILURE_DURING_SAVE,
    SAVE_TIME_CANNOT_BE_HONORED,
    SAVE_ABORTED
  }

  private static final List<Reason> MEMBERS_REASONS =
      List.of(
          Reason.FEDERATE_REPORTED_FAILURE_DURING_SAVE,
          Reason.SAVE_ABORTED,
          Reason.RTI_UNABLE_TO_SAVE,
          Reason.SAVE_TIME_CANNOT_BE_HONORED);

  private final FederationConfig config;
  private final SaveStore store;
  private int serial;
  private @Nullable Attempt attempt;

  /** One request, from its arrival until it is saved, fails or is replaced. */
  private static final class Attempt {
    final SaveStep request;
    final int requester;
    boolean timeReached;

    /** Those that have been told that the time is reached. */
    final BitSet alerted = new BitSet();

    /** Whether all are to save at their first chance, whatever the time. */
    boolean due;

    /** The constrained that have come to the time, and will be told to save when they evoke. */
    final BitSet eligible = new BitSet();

    /** Only of those that have been told to save. */
    final Map<Integer, Status> statuses = new HashMap<>();

    @Nullable SaveCollector collector;

    Attempt(SaveStep request, int requester) {
      this.request = request;
      this.requester = requester;
    }

    Status status(Member member) {
      return statuses.getOrDefault(member.handle, Status.NO_SAVE_IN_PROGRESS);
    }

    void move(Member member, Status from, Status to) {
      requireTurn(status(member) == from && isAlerted(member));
      statuses.put(member.handle, to);
    }

    boolean isAlerted(Member member) {
      return due || alerted.get(member.handle);
    }

    boolean hasAnswered(Member member) {
      return collector == null
          ? status(member) == Status.FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE
          : !member.equals(collector.awaits());
    }

    Frame.Builder step(Kind kind) {
      return Frame.newBuilder().setSave(request.toBuilder().setKind(kind));
    }
  }

  SaveCoordinator(FederationConfig config, SaveStore store) {
    this.config = config;
    this.store = store;
  }

  boolean isRequested() {
    return attempt != null;
  }

  /**
   * Whether a federate has been told to save. Until then a new request replaces the old, federates
   * join, and a restore may begin.
   */
  boolean isUnderWay() {
    return attempt != null && !attempt.statuses.isEmpty();
  }

  Optional<BarrierStatus> barrier(FederationState state) {
    return Optional.ofNullable(attempt)
        .map(
            save ->
                BarrierStatus.of(
                    BarrierStatus.Kind.SAVE,
                    save.request.getLabel(),
                    save.request.getSerial(),
                    !isUnderWay(),
                    asked(state, save),
                    save::hasAnswered));
  }

  /** While the constrained come to the time of a save, the rest have not been told to save. */
  private Collection<Member> asked(FederationState state, Attempt save) {
    return state.members.all().stream()
        .filter(
            member ->
                !isUnderWay()
                    || save.due
                    || save.statuses.containsKey(member.handle)
                    || state.timekeeper.isConstrained(member.handle))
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
                      .setFederate(each.handle)
                      .setStatus(
                          (save == null ? Status.NO_SAVE_IN_PROGRESS : save.status(each)).name()));
      member.link.send(Frame.newBuilder().setSave(answer));
    } else if (save != null && step.getSerial() == save.request.getSerial()) {
      switch (step.getKind()) {
        case ELIGIBLE -> {
          requireTurn(save.isAlerted(member));
          save.eligible.set(member.handle);
        }
        case INSTRUCTED -> {
          save.move(member, Status.NO_SAVE_IN_PROGRESS, Status.FEDERATE_INSTRUCTED_TO_SAVE);
          member.link.send(save.step(Kind.INSTRUCTED));
        }
        case BEGUN -> save.move(member, Status.FEDERATE_INSTRUCTED_TO_SAVE, Status.FEDERATE_SAVING);
        case COMPLETE ->
            save.move(
                member, Status.FEDERATE_SAVING, Status.FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE);
        case STATE -> collect(state, save, member, step);
        case FAIL ->
            fail(
                state,
                FrameRules.oneOf(MEMBERS_REASONS, step.getReason()),
                "at "
                    + Text.quote(member.name)
                    + (step.getDetail().isEmpty() ? "" : ": " + Text.brief(step.getDetail())));
        default -> throw new IllegalArgumentException("a member does not send " + step.getKind());
      }
    }
  }

  private static void requireTurn(boolean inTurn) {
    FrameRules.require(inTurn, "a step of a save is out of turn");
  }

  private void collect(FederationState state, Attempt save, Member member, SaveStep part) {
    requireTurn(save.collector != null && member.equals(save.collector.awaits()));
    try {
      if (requireNonNull(save.collector).add(part)) {
        record(state, save);
      } else {
        member.link.send(save.step(Kind.TAKEN));
      }
    } catch (IOException e) {
      fail(state, Reason.RTI_UNABLE_TO_SAVE, String.valueOf(e.getMessage()));
    }
  }

  private void schedule(FederationState state, Member requester, SaveStep request) {
    FrameRules.requireShort("the label", request.getLabel());
    if (!request.getTime().isEmpty()) {
      config.timeType().decodeTime(request.getTime().toByteArray());
    }
    Attempt save =
        new Attempt(
            SaveStep.newBuilder()
                .setLabel(request.getLabel())
                .setTime(request.getTime())
                .setSerial(++serial)
                .build(),
            requester.handle);
    state.timekeeper.cancelAlarm();
    if (!request.getTime().isEmpty()) {
      state.timekeeper.setAlarm(
          state.members.nextHandle(),
          request.getTime().toByteArray(),
          () -> save.timeReached = true);
    }
    attempt = save;
    state.members.broadcast(Packet.of(save.step(Kind.SCHEDULED)));
    state.momObjects.scheduled(request.getLabel(), request.getTime().toByteArray());
  }

  void joined(Member member) {
    if (attempt != null) {
      member.link.send(attempt.step(Kind.SCHEDULED));
      if (attempt.due) {
        member.link.send(attempt.step(Kind.DUE));
      }
    }
  }

  /** Takes whichever step has become possible. */
  void proceed(FederationState state) {
    Attempt save = attempt;
    if (save == null) {
      return;
    }
    if (!save.due) {
      alert(state, save);
    }
    if (save.collector == null
        && save.due
        && state.members.all().stream().allMatch(save::hasAnswered)) {
      record(state, save);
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
                        state.timekeeper.isConstrained(member.handle)
                            && !save.eligible.get(member.handle)
                            && !save.statuses.containsKey(member.handle))
                .toList();
    if (toCome.isEmpty()) {
      save.due = true;
      state.members.broadcast(Packet.of(save.step(Kind.DUE)));
    } else if (save.timeReached) {
      for (Member member : toCome) {
        if (!save.alerted.get(member.handle)) {
          save.alerted.set(member.handle);
          member.link.send(save.step(Kind.TIME_REACHED));
        }
      }
    }
  }

  /** Starts to write the save, or goes on with that, unless the attempt has ended meanwhile. */
  private void record(FederationState state, Attempt save) {
    if (!save.equals(attempt)) {
      return;
    }
    try {
      if (save.collector == null) {
        save.collector = new SaveCollector(config, store, state, save.request);
        state.members.broadcast(Packet.of(save.step(Kind.COLLECT)));
      }
      switch (save.collector.proceed()) {
        case ANOTHER_TURN -> config.timer().accept(Duration.ZERO, () -> record(state, save));
        case LRC_STATE -> requireNonNull(save.collector.awaits()).link.send(save.step(Kind.SEND));
        case NOTHING -> succeed(state, save);
      }
    } catch (IOException e) {
      fail(state, Reason.RTI_UNABLE_TO_SAVE, String.valueOf(e.getMessage()));
    }
  }

  private void succeed(FederationState state, Attempt save) {
    config.log("saved " + Text.quote(save.request.getLabel()));
    state.members.broadcast(Packet.of(save.step(Kind.SAVED)));
    end(state);
    state.momObjects.saved(save.request.getLabel(), save.request.getTime().toByteArray());
  }

  /** A save goes on without a federate that had not yet been told to save. */
  void left(FederationState state, Member member, boolean lost) {
    if (attempt != null && attempt.statuses.containsKey(member.handle)) {
      fail(
          state,
          lost ? Reason.RTI_DETECTED_FAILURE_DURING_SAVE : Reason.FEDERATE_RESIGNED_DURING_SAVE,
          Text.quote(member.name) + " left");
    } else if (attempt != null && state.members.all().isEmpty()) {
      end(state);
    }
  }

  private void fail(FederationState state, Reason reason, String detail) {
    Attempt save = requireNonNull(attempt);
    config.log(
        "did not save "
            + Text.quote(save.request.getLabel())
            + ": "
            + reason
            + " ("
            + Text.oneLine(detail)
            + ")");
    for (Member member : state.members.all()) {
      member.link.send(
          Frame.newBuilder()
              .setSave(
                  save.request.toBuilder()
                      .setKind(Kind.FAIL)
                      .setReason(reason.name())
                      .setDetail(detail)
                      .setRequester(member.handle == save.requester)));
    }
    end(state);
  }

  private void end(FederationState state) {
    forget();
    state.timekeeper.cancelAlarm();
    state.momObjects.scheduled("", new byte[0]);
  }

  /** Drops the request without a word, as when a restore replaces the state that it was for. */
  void forget() {
    if (attempt != null && attempt.collector != null) {
      attempt.collector.close();
    }
    attempt = null;
  }
}
