package org.tactusrti.fedexec;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.RestoreFailureReason;
import hla.rti1516e.RestoreStatus;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Barriers;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.flow.Account;
import org.tactusrti.fedexec.inspection.Rules;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.piece.PieceSender;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Progress;
import org.tactusrti.wire.proto.RestoreStep;
import org.tactusrti.wire.proto.RestoreStep.Kind;
import org.tactusrti.wire.proto.Situation;

/**
 * Conducts a restore. The running state is left as it is until every federate has restored. No
 * federate is told to restore until every LRC has built its state, which an LRC does whether or not
 * its federate evokes.
 */
final class Restores {
  private static final List<RestoreFailureReason> MEMBERS_REASONS =
      List.of(
          RestoreFailureReason.FEDERATE_REPORTED_FAILURE_DURING_RESTORE,
          RestoreFailureReason.RESTORE_ABORTED,
          RestoreFailureReason.RTI_UNABLE_TO_RESTORE);

  private final Charter charter;
  private final Host host;
  private final RestoreRequests requests;
  private int serial;
  private @Nullable Attempt attempt;

  /** One accepted request. */
  private static final class Attempt {
    final Playback playback;
    final Map<Integer, RestoreStatus> statuses = new HashMap<>();

    /** The members whose LRCs have yet to build their states. The first is being sent its own. */
    final Deque<Member> toLoad = new ArrayDeque<>();

    @Nullable PieceSender sender;

    Attempt(Playback playback) {
      this.playback = playback;
    }

    int epoch() {
      return playback.state().epoch;
    }

    RestoreStep.Builder step(Kind kind) {
      return RestoreStep.newBuilder().setKind(kind).setSerial(epoch()).setLabel(playback.label());
    }

    void move(Member member, RestoreStatus from, RestoreStatus to) {
      requireTurn(
          statuses.get(member.handle()) == from
              && (to != RestoreStatus.FEDERATE_RESTORING || toLoad.isEmpty()));
      statuses.put(member.handle(), to);
    }

    PieceSender senderTo(Member member) {
      requireTurn(member.equals(toLoad.peek()));
      return requireNonNull(sender);
    }

    boolean hasAnswered(Member member) {
      return toLoad.isEmpty()
          ? statuses.get(member.handle())
              == RestoreStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE
          : !member.equals(toLoad.peek());
    }
  }

  /** The FedExec, as a restore sees it. */
  interface Host {
    FederationState running();

    /** Each member by its connection. */
    Map<Account, Member> connections();

    FederationState newState(int epoch);

    /** Takes a restored state with its weight, while {@link Restores#successor} still answers. */
    void replace(StateWeight restored);
  }

  Restores(Charter charter, Host host, Consumer<Runnable> nextTurn) {
    this.charter = charter;
    this.host = host;
    requests =
        new RestoreRequests(
            label -> new Playback(charter, label, host.connections(), this::newState),
            nextTurn,
            charter::log,
            this::begin);
  }

  private FederationState newState() {
    FederationState restored = host.newState(++serial);
    restored.members.skipTo(host.running().members.lastHandle());
    return restored;
  }

  private static void requireTurn(boolean inTurn) {
    Rules.require(inTurn, "a step of a restore is out of turn");
  }

  boolean isUnderWay() {
    return attempt != null;
  }

  Optional<Situation.Barrier> barrier(FederationState state) {
    return Optional.ofNullable(attempt)
        .map(
            restore ->
                Barriers.of(
                        Situation.Barrier.Kind.RESTORE,
                        restore.playback.label(),
                        state.members.all(),
                        restore::hasAnswered)
                    .setSerial(restore.epoch())
                    .build());
  }

  /** What a member is in the state that is being restored. */
  Interests successor(Member member) {
    Playback playback = requireNonNull(attempt).playback;
    return playback.state().declarations.of(playback.successor(member).getHandle());
  }

  /**
   * Serves a frame that is not of the running state: one from a federate that is restoring, or a
   * stale one.
   */
  Frame.@Nullable Builder serveInNewState(Member member, Packet packet) {
    if (attempt == null || packet.frame().getEpoch() != attempt.epoch()) {
      return null;
    }
    attempt.playback.state().inspection.inspectWhileRestoring(packet.frame());
    return attempt.playback.state().serve(successor(member), packet);
  }

  void serve(FederationState state, Member member, RestoreStep step) {
    Attempt restore = attempt;
    if (step.getKind() == Kind.REQUEST) {
      Rules.requireShort("the label", step.getLabel());
      requests.add(member, step.getLabel(), barrier(state).map(Barriers::inProgress).orElse(null));
    } else if (step.getKind() == Kind.CONFIRMED) {
      requests.confirmed(member);
    } else if (step.getKind() == Kind.STATUS) {
      tell(member, status(state));
    } else if (restore != null && step.getSerial() == restore.epoch()) {
      switch (step.getKind()) {
        case TAKEN -> send(state, restore.senderTo(member)::acknowledged);
        case LOADED -> {
          requireTurn(restore.senderTo(member).hasEnded());
          restore.toLoad.remove();
          loadNext(state, restore);
        }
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
      if (step.getKind() == Kind.COMPLETE
          && state.members.all().stream().allMatch(restore::hasAnswered)) {
        finish(state, restore);
      }
    }
  }

  private void begin(Member requester, Playback playback) {
    FederationState state = host.running();
    Attempt restore = new Attempt(playback);
    attempt = restore;
    tell(requester, restore.step(Kind.ACCEPTED));
    for (Member member : state.members.all()) {
      restore.statuses.put(member.handle(), RestoreStatus.FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN);
      restore.toLoad.add(member);
      tell(member, restore.step(Kind.BEGUN));
    }
    loadNext(state, restore);
  }

  /** The LRCs take turns, so that the FedExec holds only one piece however many there are. */
  private void loadNext(FederationState state, Attempt restore) {
    Member next = restore.toLoad.peek();
    if (next == null) {
      restore.sender = null;
      state.members.broadcast(Frame.newBuilder().setRestore(restore.step(Kind.INITIATE)));
    } else {
      restore.sender =
          new PieceSender(
              restore.playback.lrcState(next),
              (part, pieceBytes) ->
                  tell(next, restore.step(Kind.STATE).setState(part).setPieceBytes(pieceBytes)));
      send(state, restore.sender::send);
    }
  }

  /** Sending parts, for which the file is read. */
  @FunctionalInterface
  private interface Sending {
    void run() throws IOException;
  }

  private void send(FederationState state, Sending parts) {
    try {
      parts.run();
    } catch (IOException e) {
      fail(state, RestoreFailureReason.RTI_UNABLE_TO_RESTORE, String.valueOf(e.getMessage()));
    }
  }

  private void finish(FederationState state, Attempt restore) {
    state.members.broadcast(Frame.newBuilder().setRestore(restore.step(Kind.RESTORED)));
    host.replace(restore.playback.weight());
    forget();
    restore.playback.start();
    charter.log("restored " + Text.quote(restore.playback.label()));
  }

  private RestoreStep.Builder status(FederationState state) {
    RestoreStep.Builder answer = RestoreStep.newBuilder().setKind(Kind.STATUS);
    for (Member member : state.members.all()) {
      Progress.Builder progress = answer.addProgressBuilder().setFederate(member.handle());
      RestoreStatus status = RestoreStatus.NO_RESTORE_IN_PROGRESS;
      if (attempt != null) {
        status = requireNonNull(attempt.statuses.get(member.handle()));
        progress.setRestoredAs(attempt.playback.successor(member).getHandle());
      }
      boolean untold =
          status == RestoreStatus.NO_RESTORE_IN_PROGRESS
              || status == RestoreStatus.FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN;
      progress.setStatus(
          (untold && requests.isPending(member)
                  ? RestoreStatus.FEDERATE_RESTORE_REQUEST_PENDING
                  : status)
              .name());
    }
    return answer;
  }

  /** A save has been initiated, so a request that is still being checked comes too late. */
  void saveInitiated() {
    requests.refuseChecked("the federation began to save while the request was being checked");
  }

  /**
   * A federate that has yet to hear of the restore may send a message for which the restored state
   * leaves no room. Its answers come behind that message, so the restore could never end.
   */
  void failIfBlockingAMember(FederationState state) {
    MemoryBudget memory = charter.surroundings().memory();
    if (attempt != null
        && memory.isFrameBlockedBySaves()
        && host.connections().keySet().stream().anyMatch(Account::isPaused)) {
      fail(
          state,
          RestoreFailureReason.RTI_UNABLE_TO_RESTORE,
          memory.refusal(MemoryBudget.Use.SAVES, "a waiting message beside the restored state"));
    }
  }

  void joined() {
    requests.joined();
  }

  void left(FederationState state, Member member, boolean lost) {
    requests.left(member);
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
    restore.playback.state().silent = true;
    restore.playback.close();
    charter.log(
        "did not restore "
            + Text.quote(restore.playback.label())
            + ": "
            + reason
            + " ("
            + Text.oneLine(detail)
            + ")");
    state.members.broadcast(
        Frame.newBuilder()
            .setRestore(restore.step(Kind.FAIL).setReason(reason.name()).setDetail(detail)));
  }

  /** Drops all requests and the restore without a word, and gives back what they hold. */
  void forget() {
    requests.clear();
    if (attempt != null) {
      attempt.playback.close();
      attempt = null;
    }
  }

  private static void tell(Member member, RestoreStep.Builder step) {
    member.send(Frame.newBuilder().setRestore(step));
  }
}
