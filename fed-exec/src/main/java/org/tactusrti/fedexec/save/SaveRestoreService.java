package org.tactusrti.fedexec.save;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.edge.FederateConnection;
import org.tactusrti.fedexec.edge.FrameDispatcher;
import org.tactusrti.fedexec.edge.check.FrameRules;
import org.tactusrti.fedexec.edge.check.HandleCheck;
import org.tactusrti.fedexec.federation.BarrierStatus;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.federation.RequestRefused;
import org.tactusrti.fedexec.state.FederationConfig;
import org.tactusrti.fedexec.state.FederationState;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.RestoreStep;
import org.tactusrti.wire.proto.SaveStep;

/**
 * All that the rest of the FedExec sees of saving and restoring. It keeps the two from overlapping.
 */
public final class SaveRestoreService {
  /** Holds the running state. */
  public interface Host {
    FederationState state();

    /**
     * Puts a restored state in the running one's place. Each connection already has its new member.
     */
    void replace(FrameDispatcher restored);
  }

  private final Host host;
  private final SaveCoordinator saves;
  private final RestoreCoordinator restores;

  /**
   * Starts with neither.
   *
   * @param joined the connections of the members, in the order of their joining, which the caller
   *     keeps up to date
   */
  public SaveRestoreService(
      FederationConfig config, SaveStore store, List<FederateConnection> joined, Host host) {
    this.host = host;
    saves = new SaveCoordinator(config, store);
    restores = new RestoreCoordinator(config, store, joined, host, saves);
  }

  public void serve(Member from, SaveStep step) throws RequestRefused {
    if (step.getKind() == SaveStep.Kind.REQUEST) {
      requireNeitherUnderWay();
    }
    // A federate that has yet to hear of a restore asks to save again if the restore fails.
    if (step.getKind() != SaveStep.Kind.INSTRUCTED || !restores.isUnderWay()) {
      saves.serve(host.state(), from, step);
    }
    if (saves.isUnderWay()) {
      restores.saveInitiated();
    }
    if (!restores.isUnderWay()) {
      saves.proceed(host.state());
    }
  }

  public void serve(Member from, RestoreStep step) throws RequestRefused {
    if (step.getKind() == RestoreStep.Kind.REQUEST && saves.isUnderWay()) {
      requireNeitherUnderWay();
    }
    restores.serve(host.state(), from, step);
  }

  /** Serves a frame of the state that is being restored. A frame of an earlier state is dropped. */
  public Frame.@Nullable Builder serveInRestoredState(Member from, Frame frame)
      throws RequestRefused {
    SaveLoader restored = restores.loaderOf(frame.getEpoch());
    if (restored == null) {
      return null;
    }
    requireAllowed(
        switch (frame.getKindCase()) {
          case AUTOMATIC_RESIGN, SWITCHES, UPDATE_RATE, MANAGEMENT -> true;
          default -> false;
        });
    return restored.dispatcher().serve(restored.successor(from), frame);
  }

  /** The same for a message or a time signal. Only management interactions are allowed. */
  public void serveInRestoredState(Member from, Packet packet) {
    SaveLoader restored = restores.loaderOf(packet.epoch());
    if (restored != null) {
      Fdd fdd = restored.state().fdd;
      requireAllowed(
          packet instanceof DataMessage message
              && message.kind == DataMessage.Kind.INTERACTION
              && message.serial == 0
              && fdd.isReceivedByRti(
                  new HandleCheck(fdd).interactionClass(message.subject).handle()));
      restored.dispatcher().route(restored.successor(from), (DataMessage) packet);
    }
  }

  /** The others may not have the restored state yet, so little may be done in it. */
  private static void requireAllowed(boolean allowed) {
    FrameRules.require(allowed, "a federate that is restoring calls no such service");
  }

  /**
   * Takes whichever step has become possible in this turn. A scheduled save stands still during a
   * restore.
   */
  public void proceed() {
    if (restores.isUnderWay()) {
      restores.failIfBlockingAMember(host.state());
    }
    if (saves.isRequested() && !restores.isUnderWay()) {
      saves.proceed(host.state());
    }
  }

  public void requireNeitherUnderWay() throws RequestRefused {
    if (saves.isUnderWay()) {
      throw new RequestRefused(
          RequestRefused.Reason.SAVE_IN_PROGRESS,
          saves.barrier(host.state()).orElseThrow().inProgress());
    }
    if (restores.isUnderWay()) {
      throw new RequestRefused(
          RequestRefused.Reason.RESTORE_IN_PROGRESS,
          restores.barrier(host.state()).orElseThrow().inProgress());
    }
  }

  /** The save and the restore, where there is one. */
  public List<BarrierStatus> barriers() {
    return Stream.concat(
            saves.barrier(host.state()).stream(), restores.barrier(host.state()).stream())
        .toList();
  }

  /** A joiner's connection as the running state is to use it. */
  public Link linkFor(Link connection) {
    int epoch = host.state().epoch;
    return epoch == 0 ? connection : new EpochLink(connection, epoch, false);
  }

  public void joined(Member member) {
    saves.joined(member);
    restores.joined();
  }

  public void left(Member member, boolean lost) {
    restores.left(host.state(), member, lost);
    saves.left(host.state(), member, lost);
  }

  /** Drops any save or restore without a word, and closes its file. */
  public void close() {
    saves.forget();
    restores.forget();
  }
}
