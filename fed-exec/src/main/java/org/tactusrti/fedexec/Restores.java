package org.tactusrti.fedexec;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import hla.rti1516e.RestoreFailureReason;
import hla.rti1516e.RestoreStatus;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Barriers;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.flow.Account;
import org.tactusrti.fedexec.inspection.Rules;
import org.tactusrti.fedexec.save.Census;
import org.tactusrti.fedexec.save.Renumbering;
import org.tactusrti.fedexec.save.SaveFormat;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Progress;
import org.tactusrti.wire.proto.RestoreStep;
import org.tactusrti.wire.proto.RestoreStep.Kind;
import org.tactusrti.wire.proto.Save;
import org.tactusrti.wire.proto.SavedFederate;
import org.tactusrti.wire.proto.Situation;

/** Conducts a restore. The running state is left as it is until every federate has restored. */
final class Restores {
  private static final List<RestoreFailureReason> MEMBERS_REASONS =
      List.of(
          RestoreFailureReason.FEDERATE_REPORTED_FAILURE_DURING_RESTORE,
          RestoreFailureReason.RESTORE_ABORTED,
          RestoreFailureReason.RTI_UNABLE_TO_RESTORE);

  private final Charter charter;
  private final Supplier<Map<Account, Member>> connections;
  private final IntFunction<FederationState> newState;
  private final Consumer<FederationState> replace;
  private int serial;
  private @Nullable Attempt attempt;

  /**
   * One accepted request.
   *
   * @param successors by each member's handle, the saved federate that it becomes
   */
  private record Attempt(
      Save save,
      FederationState state,
      Map<Integer, SavedFederate> successors,
      Map<Integer, RestoreStatus> statuses) {
    RestoreStep.Builder step(Kind kind) {
      return RestoreStep.newBuilder()
          .setKind(kind)
          .setSerial(state.epoch)
          .setLabel(save.getLabel());
    }

    SavedFederate successor(Member member) {
      return requireNonNull(successors.get(member.handle()));
    }

    /** No member can start restoring before all are prepared. */
    void move(Member member, RestoreStatus from, RestoreStatus to) {
      Rules.require(
          statuses.get(member.handle()) == from
              && (to != RestoreStatus.FEDERATE_RESTORING
                  || !statuses.containsValue(RestoreStatus.FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN)),
          "a step of a restore is out of turn");
      statuses.put(member.handle(), to);
    }

    boolean allAre(RestoreStatus status) {
      return statuses.values().stream().allMatch(status::equals);
    }
  }

  /**
   * Starts with none under way.
   *
   * @param connections gives each member by its connection
   * @param newState makes an empty state of an epoch
   * @param replace takes a restored state, while {@link #successor} still answers
   */
  Restores(
      Charter charter,
      Supplier<Map<Account, Member>> connections,
      IntFunction<FederationState> newState,
      Consumer<FederationState> replace) {
    this.charter = charter;
    this.connections = connections;
    this.newState = newState;
    this.replace = replace;
  }

  boolean isUnderWay() {
    return attempt != null;
  }

  /** Until all are prepared, that is the answer that it waits for. */
  Optional<Situation.Barrier> barrier(FederationState state) {
    return Optional.ofNullable(attempt)
        .map(
            restore -> {
              RestoreStatus answer =
                  restore
                          .statuses()
                          .containsValue(RestoreStatus.FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN)
                      ? RestoreStatus.FEDERATE_PREPARED_TO_RESTORE
                      : RestoreStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE;
              return Barriers.of(
                      Situation.Barrier.Kind.RESTORE,
                      restore.save().getLabel(),
                      state.members.all(),
                      member -> restore.statuses().get(member.handle()) == answer)
                  .setSerial(restore.state().epoch)
                  .build();
            });
  }

  /** What a member is in the state that is being restored. */
  Interests successor(Member member) {
    Attempt restore = requireNonNull(attempt);
    return restore.state().declarations.of(restore.successor(member).getHandle());
  }

  /**
   * Serves a frame that is not of the running state: one from a federate that is restoring, or a
   * stale one.
   */
  Frame.@Nullable Builder serveInNewState(Member member, Packet packet) {
    if (attempt == null || packet.frame().getEpoch() != attempt.state().epoch) {
      return null;
    }
    attempt.state().inspection.inspectWhileRestoring(packet.frame());
    return attempt.state().serve(successor(member), packet);
  }

  void serve(FederationState state, Member member, RestoreStep step) {
    Attempt restore = attempt;
    if (step.getKind() == Kind.REQUEST) {
      Rules.requireShort("the label", step.getLabel());
      request(state, member, step.getLabel());
    } else if (step.getKind() == Kind.STATUS) {
      tell(member, status(state));
    } else if (restore != null && step.getSerial() == restore.state().epoch) {
      switch (step.getKind()) {
        case PREPARED ->
            restore.move(
                member,
                RestoreStatus.FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN,
                RestoreStatus.FEDERATE_PREPARED_TO_RESTORE);
        case RESTORING ->
            restore.move(
                member,
                RestoreStatus.FEDERATE_PREPARED_TO_RESTORE,
                RestoreStatus.FEDERATE_RESTORING);
        case COMPLETE ->
            restore.move(
                member,
                RestoreStatus.FEDERATE_RESTORING,
                RestoreStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE);
        case FAIL ->
            fail(
                state,
                Rules.oneOf(MEMBERS_REASONS, step.getReason()),
                "at "
                    + Text.quote(member.name())
                    + (step.getDetail().isEmpty() ? "" : ": " + Text.brief(step.getDetail())));
        default -> throw new IllegalArgumentException("a member does not send " + step.getKind());
      }
      if (step.getKind() == Kind.PREPARED
          && restore.allAre(RestoreStatus.FEDERATE_PREPARED_TO_RESTORE)) {
        handOut(state, restore);
      } else if (step.getKind() == Kind.COMPLETE
          && restore.allAre(RestoreStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE)) {
        finish(state, restore);
      }
    }
  }

  private void request(FederationState state, Member requester, String label) {
    Attempt restore;
    try {
      restore = prepare(state, label);
    } catch (IOException e) {
      String why =
          "cannot restore "
              + Text.quote(label)
              + ": "
              + Text.oneLine(String.valueOf(e.getMessage()));
      charter.log(why);
      tell(
          requester, RestoreStep.newBuilder().setKind(Kind.REFUSED).setLabel(label).setDetail(why));
      return;
    }
    attempt = restore;
    tell(requester, restore.step(Kind.ACCEPTED));
    for (Member member : state.members.all()) {
      restore.statuses().put(member.handle(), RestoreStatus.FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN);
      tell(member, restore.step(Kind.BEGUN));
    }
  }

  private Attempt prepare(FederationState state, String label) throws IOException {
    if (attempt != null) {
      throw new IOException(Barriers.inProgress(barrier(state).orElseThrow()));
    }
    Federation federation = charter.federation();
    Save stored = SaveFormat.read(charter.surroundings().saves().read(federation.getName(), label));
    if (!stored.getTimeType().equals(federation.getTimeType())) {
      throw new IOException(
          "it was saved on "
              + Text.brief(stored.getTimeType())
              + ", and this federation runs on "
              + federation.getTimeType());
    }
    Save save =
        Renumbering.forModel(stored, charter.fdd().model()).toBuilder().setLabel(label).build();
    Map<Integer, SavedFederate> successors =
        Census.match(state.members.all(), save.getFederatesList());
    Map<Integer, Link> newLinks = new HashMap<>();
    connections
        .get()
        .forEach(
            (connection, member) ->
                newLinks.put(
                    requireNonNull(successors.get(member.handle())).getHandle(), connection));
    FederationState restored = newState.apply(++serial);
    restored.members.skipTo(state.members.lastHandle());
    try {
      Snapshots.playBack(save, restored, newLinks);
    } catch (RuntimeException e) {
      throw new IOException("its content contradicts itself: " + e.getMessage(), e);
    }
    return new Attempt(save, restored, successors, new HashMap<>());
  }

  private static void handOut(FederationState state, Attempt restore) {
    for (Member member : state.members.all()) {
      for (ByteString part : Frames.parts(restore.successor(member).getLrc().toByteString())) {
        tell(member, restore.step(Kind.STATE).setState(part));
      }
    }
  }

  private void finish(FederationState state, Attempt restore) {
    state.members.broadcast(Frame.newBuilder().setRestore(restore.step(Kind.RESTORED)));
    replace.accept(restore.state());
    attempt = null;
    Snapshots.start(restore.save(), restore.state());
    charter.log("restored " + Text.quote(restore.save().getLabel()));
  }

  private RestoreStep.Builder status(FederationState state) {
    RestoreStep.Builder answer = RestoreStep.newBuilder().setKind(Kind.STATUS);
    for (Member member : state.members.all()) {
      Progress.Builder progress =
          answer
              .addProgressBuilder()
              .setFederate(member.handle())
              .setStatus(RestoreStatus.NO_RESTORE_IN_PROGRESS.name());
      if (attempt != null) {
        progress
            .setStatus(requireNonNull(attempt.statuses().get(member.handle())).name())
            .setRestoredAs(attempt.successor(member).getHandle());
      }
    }
    return answer;
  }

  void left(FederationState state, Member member, boolean lost) {
    if (attempt != null) {
      fail(
          state,
          lost
              ? RestoreFailureReason.RTI_DETECTED_FAILURE_DURING_RESTORE
              : RestoreFailureReason.FEDERATE_RESIGNED_DURING_RESTORE,
          Text.quote(member.name()) + " left");
    }
  }

  private void fail(FederationState state, RestoreFailureReason reason, String detail) {
    Attempt restore = requireNonNull(attempt);
    attempt = null;
    restore.state().silent = true;
    charter.log(
        "did not restore "
            + Text.quote(restore.save().getLabel())
            + ": "
            + reason
            + " ("
            + Text.oneLine(detail)
            + ")");
    state.members.broadcast(
        Frame.newBuilder()
            .setRestore(restore.step(Kind.FAIL).setReason(reason.name()).setDetail(detail)));
  }

  private static void tell(Member member, RestoreStep.Builder step) {
    member.send(Frame.newBuilder().setRestore(step));
  }
}
