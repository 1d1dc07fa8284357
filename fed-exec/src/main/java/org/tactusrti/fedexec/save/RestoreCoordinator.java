package org.tactusrti.fedexec.save;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.edge.FederateConnection;
import org.tactusrti.fedexec.edge.FrameDispatcher;
import org.tactusrti.fedexec.edge.check.FrameRules;
import org.tactusrti.fedexec.federation.BarrierStatus;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.state.FederationConfig;
import org.tactusrti.fedexec.state.FederationState;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.piece.PieceSender;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Progress;
import org.tactusrti.wire.proto.RestoreStep;
import org.tactusrti.wire.proto.RestoreStep.Kind;

/**
 * Conducts a restore. The running state is left as it is until every federate has restored. No
 * federate is told to restore until every LRC has built its state, which an LRC does whether or not
 * its federate evokes.
 */
final class RestoreCoordinator {
  /** How far a member has come. Frames carry these names, which are the standard's. */
  private enum Status {
    NO_RESTORE_IN_PROGRESS,
    FEDERATE_RESTORE_REQUEST_PENDING,
    FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN,
    FEDERATE_PREPARED_TO_RESTORE,
    FEDERATE_RESTORING,
    FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE
  }

  /** Why a restore fails. Frames carry these names, which are the standard's. */
  private enum Reason {
    RTI_UNABLE_TO_RESTORE,
    FEDERATE_REPORTED_FAILURE_DURING_RESTORE,
    FEDERATE_RESIGNED_DURING_RESTORE,
    RTI_DETECTED_FAILURE_DURING_RESTORE,
    RESTORE_ABORTED
  }

  private static final List<Reason> MEMBERS_REASONS =
      List.of(
          Reason.FEDERATE_REPORTED_FAILURE_DURING_RESTORE,
          Reason.RESTORE_ABORTED,
          Reason.RTI_UNABLE_TO_RESTORE);

  private final FederationConfig config;
  private final List<FederateConnection> joined;
  private final SaveRestoreService.Host host;
  private final SaveCoordinator saves;
  private final RestoreRequests requests;
  private int serial;
  private @Nullable Attempt attempt;

  /** One accepted request. */
  private static final class Attempt {
    final SaveLoader loader;
    final Map<Integer, Status> statuses = new HashMap<>();

    /** The members whose LRCs have yet to build their states. The first is being sent its own. */
    final Deque<Member> toLoad = new ArrayDeque<>();

    @Nullable PieceSender sender;

    Attempt(SaveLoader loader) {
      this.loader = loader;
    }

    int epoch() {
      return loader.state().epoch;
    }

    RestoreStep.Builder step(Kind kind) {
      return RestoreStep.newBuilder().setKind(kind).setSerial(epoch()).setLabel(loader.label());
    }

    void move(Member member, Status from, Status to) {
      requireTurn(
          statuses.get(member.handle) == from
              && (to != Status.FEDERATE_RESTORING || toLoad.isEmpty()));
      statuses.put(member.handle, to);
    }

    PieceSender senderTo(Member member) {
      requireTurn(member.equals(toLoad.peek()));
      return requireNonNull(sender);
    }

    boolean hasAnswered(Member member) {
      return toLoad.isEmpty()
          ? statuses.get(member.handle) == Status.FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE
          : !member.equals(toLoad.peek());
    }
  }

  RestoreCoordinator(
      FederationConfig config,
      SaveStore store,
      List<FederateConnection> joined,
      SaveRestoreService.Host host,
      SaveCoordinator saves) {
    this.config = config;
    this.joined = joined;
    this.host = host;
    this.saves = saves;
    requests =
        new RestoreRequests(
            label -> new SaveLoader(config, store, label, joined, this::newState),
            config,
            this::begin);
  }

  private FrameDispatcher newState() {
    FrameDispatcher restored = new FrameDispatcher(config, ++serial);
    restored.state.members.skipTo(host.state().members.lastHandle());
    return restored;
  }

  private static void requireTurn(boolean inTurn) {
    FrameRules.require(inTurn, "a step of a restore is out of turn");
  }

  boolean isUnderWay() {
    return attempt != null;
  }

  Optional<BarrierStatus> barrier(FederationState state) {
    return Optional.ofNullable(attempt)
        .map(
            restore ->
                BarrierStatus.of(
                    BarrierStatus.Kind.RESTORE,
                    restore.loader.label(),
                    restore.epoch(),
                    false,
                    state.members.all(),
                    restore::hasAnswered));
  }

  /** The loader of the restore that is under way, if that brings the state of this epoch. */
  @Nullable SaveLoader loaderOf(int epoch) {
    return attempt != null && attempt.epoch() == epoch ? attempt.loader : null;
  }

  void serve(FederationState state, Member member, RestoreStep step) {
    Attempt restore = attempt;
    if (step.getKind() == Kind.REQUEST) {
      FrameRules.requireShort("the label", step.getLabel());
      requests.add(
          member, step.getLabel(), barrier(state).map(BarrierStatus::inProgress).orElse(null));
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
                Status.FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN,
                Status.FEDERATE_PREPARED_TO_RESTORE);
        case RESTORING ->
            restore.move(member, Status.FEDERATE_PREPARED_TO_RESTORE, Status.FEDERATE_RESTORING);
        case COMPLETE ->
            restore.move(
                member,
                Status.FEDERATE_RESTORING,
                Status.FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE);
        case FAIL ->
            fail(
                state,
                FrameRules.oneOf(MEMBERS_REASONS, step.getReason()),
                "at "
                    + Text.quote(member.name)
                    + (step.getDetail().isEmpty() ? "" : ": " + Text.brief(step.getDetail())));
        default -> throw new IllegalArgumentException("a member does not send " + step.getKind());
      }
      if (step.getKind() == Kind.COMPLETE
          && state.members.all().stream().allMatch(restore::hasAnswered)) {
        finish(state, restore);
      }
    }
  }

  private void begin(Member requester, SaveLoader loader) {
    FederationState state = host.state();
    Attempt restore = new Attempt(loader);
    attempt = restore;
    tell(requester, restore.step(Kind.ACCEPTED));
    for (Member member : state.members.all()) {
      restore.statuses.put(member.handle, Status.FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN);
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
      state.members.broadcast(
          Packet.of(Frame.newBuilder().setRestore(restore.step(Kind.INITIATE))));
    } else {
      restore.sender =
          new PieceSender(
              restore.loader.lrcState(next),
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
      fail(state, Reason.RTI_UNABLE_TO_RESTORE, String.valueOf(e.getMessage()));
    }
  }

  private void finish(FederationState state, Attempt restore) {
    state.members.broadcast(Packet.of(Frame.newBuilder().setRestore(restore.step(Kind.RESTORED))));
    for (FederateConnection connection : joined) {
      connection.member = restore.loader.successor(requireNonNull(connection.member));
    }
    saves.forget();
    host.replace(restore.loader.dispatcher());
    restore.loader.start();
    forget();
    config.log("restored " + Text.quote(restore.loader.label()));
  }

  private RestoreStep.Builder status(FederationState state) {
    RestoreStep.Builder answer = RestoreStep.newBuilder().setKind(Kind.STATUS);
    for (Member member : state.members.all()) {
      Progress.Builder progress = answer.addProgressBuilder().setFederate(member.handle);
      Status status = Status.NO_RESTORE_IN_PROGRESS;
      if (attempt != null) {
        status = requireNonNull(attempt.statuses.get(member.handle));
        progress.setRestoredAs(attempt.loader.successor(member).handle);
      }
      boolean untold =
          status == Status.NO_RESTORE_IN_PROGRESS
              || status == Status.FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN;
      progress.setStatus(
          (untold && requests.isPending(member) ? Status.FEDERATE_RESTORE_REQUEST_PENDING : status)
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
    MemoryBudget memory = config.memory().budget();
    if (attempt != null
        && memory.isFrameBlockedBySaves()
        && joined.stream().anyMatch(FederateConnection::isPaused)) {
      fail(
          state,
          Reason.RTI_UNABLE_TO_RESTORE,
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
              ? Reason.RTI_DETECTED_FAILURE_DURING_RESTORE
              : Reason.FEDERATE_RESIGNED_DURING_RESTORE,
          Text.quote(member.name) + " left");
    }
  }

  private void fail(FederationState state, Reason reason, String detail) {
    Attempt restore = requireNonNull(attempt);
    attempt = null;

    restore.loader.close();
    config.log(
        "did not restore "
            + Text.quote(restore.loader.label())
            + ": "
            + reason
            + " ("
            + Text.oneLine(detail)
            + ")");
    state.members.broadcast(
        Packet.of(
            Frame.newBuilder()
                .setRestore(restore.step(Kind.FAIL).setReason(reason.name()).setDetail(detail))));
  }

  /** Drops all requests and the restore without a word, and gives back what they hold. */
  void forget() {
    requests.clear();
    if (attempt != null) {
      attempt.loader.close();
      attempt = null;
    }
  }

  private static void tell(Member member, RestoreStep.Builder step) {
    member.link.send(Frame.newBuilder().setRestore(step));
  }
}
