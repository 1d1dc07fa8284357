package org.tactusrti.fedexec;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Barriers;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.flow.Account;
import org.tactusrti.fedexec.flow.Flow;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Service;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Join;
import org.tactusrti.wire.proto.OperatorReply;
import org.tactusrti.wire.proto.OperatorRequest;
import org.tactusrti.wire.proto.Refusal;
import org.tactusrti.wire.proto.RestoreStep;
import org.tactusrti.wire.proto.SaveStep;
import org.tactusrti.wire.proto.Situation;

/** A federation execution: its connections, and the state that each of their frames is for. */
public final class FedExec implements Service {
  private final Charter charter;
  private final Saves saves;
  private final Restores restores;
  private final Flow flow;
  private final Desk desk;
  private final StateBudget budget;
  private final Map<Account, Session> members = new LinkedHashMap<>();
  private FederationState state;
  private boolean destroyed;
  private Runnable whenEmpty = () -> {};

  /** Starts a federation with no members. */
  public FedExec(Create create, Surroundings surroundings) throws Refused {
    StateBudget.admit(surroundings.memory(), create);
    charter = Charter.of(create, surroundings);
    saves = new Saves(charter, this::nextTurn);
    flow = new Flow(this::after, charter::log);
    desk = new Desk(charter, new Office(), this::after);
    restores = new Restores(charter, new RestoreHost(), this::nextTurn);
    state = new FederationState(charter, 0, this::settle);
    state.scope.setAutoProvide(charter.fdd().model().isEnabled(Switch.AUTO_PROVIDE));
    state.momObjects.registerFederation();
    budget = new StateBudget(surroundings.memory(), create, state);
  }

  /** Gives its memory back to the budget, and closes its files, once it has had its last turn. */
  public void close() {
    saves.forget();
    restores.forget();
    budget.close();
  }

  /** The federation as it was asked for, with its time type's name filled in. */
  public Federation federation() {
    return charter.federation();
  }

  /** Refuses all later joins, unless it has members. */
  public void destroy() throws Refused {
    if (!members.isEmpty()) {
      throw new Refused(
          Refusal.Reason.FEDERATES_JOINED,
          "federation "
              + Text.quote(federation().getName())
              + " still has members: "
              + state.members.all().stream()
                  .map(member -> Text.quote(member.name()))
                  .collect(joining(", ")));
    }
    destroyed = true;
  }

  /** Serves an operator. The reply, which may be a refusal, comes now or on a later call. */
  public void operate(OperatorRequest operation, Consumer<OperatorReply> reply) {
    desk.serve(operation, reply);
    settle();
  }

  /** Runs {@code action} now if there are no members, or else when the last has left. */
  public void whenEmpty(Runnable action) {
    whenEmpty = action;
    if (members.isEmpty()) {
      action.run();
    }
  }

  @Override
  public Receiver accept(Link link) {
    return new Session(link);
  }

  private void after(Duration delay, Runnable task) {
    charter
        .surroundings()
        .timer()
        .accept(
            delay,
            () -> {
              task.run();
              settle();
            });
  }

  private void nextTurn(Runnable task) {
    after(Duration.ZERO, task);
  }

  private void settle() {
    state.timekeeper.settle();
    restores.failIfBlockingAMember(state);
    proceedWithSave();
    flow.settle();
    budget.settle();
  }

  /** A scheduled save stands still during a restore. */
  private void proceedWithSave() {
    if (!restores.isUnderWay()) {
      saves.proceed(state);
    }
  }

  private void replaceState(StateWeight restored) {
    members
        .values()
        .forEach(
            session ->
                session.member = restores.successor(requireNonNull(session.member).member()));
    saves.forget();
    state.silent = true;
    state = restored.state;
    budget.replace(restored);
  }

  private Map<Account, Member> connections() {
    Map<Account, Member> all = new LinkedHashMap<>();
    members.forEach((link, session) -> all.put(link, requireNonNull(session.member).member()));
    return all;
  }

  private void requireNoSaveOrRestore() throws Refused {
    if (saves.isUnderWay()) {
      throw new Refused(
          Refusal.Reason.SAVE_IN_PROGRESS, Barriers.inProgress(saves.barrier(state).orElseThrow()));
    }
    if (restores.isUnderWay()) {
      throw new Refused(
          Refusal.Reason.RESTORE_IN_PROGRESS,
          Barriers.inProgress(restores.barrier(state).orElseThrow()));
    }
  }

  private static String dropped(long count) {
    return count == 0 ? "" : "; best-effort messages dropped as late: " + count;
  }

  private final class RestoreHost implements Restores.Host {
    @Override
    public FederationState running() {
      return state;
    }

    @Override
    public Map<Account, Member> connections() {
      return FedExec.this.connections();
    }

    @Override
    public FederationState newState(int epoch) {
      return new FederationState(charter, epoch, FedExec.this::settle);
    }

    @Override
    public void replace(StateWeight restored) {
      replaceState(restored);
    }
  }

  private final class Office implements Desk.Office {
    @Override
    public FederationState state() {
      return state;
    }

    @Override
    public Map<Account, Member> members() {
      return connections();
    }

    @Override
    public List<Situation.Barrier> barriers() {
      return Stream.concat(saves.barrier(state).stream(), restores.barrier(state).stream())
          .toList();
    }

    @Override
    public void evict(Account member, String reason) {
      requireNonNull(members.get(member)).evict(reason);
    }
  }

  /** One connection: before its federate joins, while it is a member, and after. */
  private final class Session implements Receiver, Account.Holder {
    private final Account link;
    private @Nullable Interests member;

    Session(Link link) {
      this.link = flow.open(link, this);
    }

    @Override
    public void receive(Packet packet) {
      Frame frame = packet.frame();
      try {
        if (member != null) {
          flow.serving(link, packet);
          Frame.Builder reply = serve(member, packet);
          if (frame.getCall() != 0) {
            link.send((reply == null ? Frames.done() : reply).setCall(frame.getCall()));
          }
        } else if (frame.hasJoin()) {
          join(frame.getJoin(), frame.getCall());
        }
      } catch (Refused refused) {
        link.send(refused.toFrame().setCall(frame.getCall()));
      } finally {
        flow.served();
      }
    }

    private Frame.@Nullable Builder serve(Interests from, Packet packet) throws Refused {
      Frame frame = packet.frame();
      switch (frame.getKindCase()) {
        case RESIGN ->
            leave(
                from.member(),
                frame.getResign().getDeleteObjects(),
                "resigned" + dropped(frame.getResign().getDropped()),
                false);
        case BACKLOG -> flow.report(link, frame.getBacklog());
        case DONE -> {}
        case ROOM_REQUEST -> {
          return budget.grant(link, from, frame.getRoomRequest());
        }
        case STANDING -> desk.hear(link, from.member(), frame.getStanding());
        case SAVE -> serveSave(from.member(), frame.getSave());
        case RESTORE -> {
          if (frame.getRestore().getKind() == RestoreStep.Kind.REQUEST && saves.isUnderWay()) {
            requireNoSaveOrRestore();
          }
          restores.serve(state, from.member(), frame.getRestore());
        }
        default -> {
          return frame.getEpoch() == state.epoch
              ? serveInState(from, packet)
              : restores.serveInNewState(from.member(), packet);
        }
      }
      return null;
    }

    private Frame.@Nullable Builder serveInState(Interests from, Packet packet) {
      Frame.Builder reply = state.serve(from, packet);
      String excess = budget.served(link, from, packet.frame());
      if (excess != null) {
        evict(excess);
      }
      return reply;
    }

    private void serveSave(Member from, SaveStep step) throws Refused {
      if (step.getKind() == SaveStep.Kind.REQUEST) {
        requireNoSaveOrRestore();
      }
      // A federate that has yet to hear of a restore asks to save again if the restore fails.
      if (step.getKind() != SaveStep.Kind.INSTRUCTED || !restores.isUnderWay()) {
        saves.serve(state, from, step);
      }
      if (saves.isUnderWay()) {
        restores.saveInitiated();
      }
      proceedWithSave();
    }

    private void join(Join request, int call) throws Refused {
      if (destroyed) {
        throw new Refused(
            Refusal.Reason.NO_SUCH_FEDERATION,
            "federation " + Text.quote(federation().getName()) + " has been destroyed");
      }
      requireNoSaveOrRestore();
      int modules = budget.admit(link, request);
      member = state.join(request, link, call);
      budget.joined(link, member, request, modules);
      members.put(link, this);
      saves.joined(member.member());
      charter.log(
          Text.quote(member.member().name()) + " joined as type " + Text.quote(request.getType()));
      restores.joined();
    }

    private void leave(Member leaver, boolean deleteObjects, String how, boolean lost) {
      member = null;
      members.remove(link);
      flow.close(link);
      charter.log(Text.quote(leaver.name()) + " " + how);
      state.leave(leaver, deleteObjects);
      budget.left(link, leaver.handle());
      restores.left(state, leaver, lost);
      saves.left(state, leaver, lost);
      desk.left(link);
      if (members.isEmpty()) {
        whenEmpty.run();
      }
    }

    @Override
    public String name() {
      return member == null ? "" : member.member().name();
    }

    @Override
    public void evict(String reason) {
      link.close(reason);
      lost(reason);
      flow.close(link);
    }

    @Override
    public void lost(String reason) {
      if (member != null) {
        Member leaver = member.member();
        state.momInteractions.lost(leaver, reason);
        leave(
            leaver,
            state.deletingIfLost.get(leaver.handle()),
            "was lost: " + Text.oneLine(reason),
            true);
      }
    }

    @Override
    public void settle() {
      FedExec.this.settle();
    }
  }
}
