package org.tactusrti.lrc;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.callback.Callbacks;
import org.tactusrti.lrc.callback.Notice;
import org.tactusrti.lrc.connection.Line;
import org.tactusrti.lrc.connection.Pacing;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.mom.Agent;
import org.tactusrti.lrc.ownership.Resignation;
import org.tactusrti.lrc.save.Restoring;
import org.tactusrti.lrc.save.Saving;
import org.tactusrti.lrc.time.TimeServices;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Transport;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Joined;
import org.tactusrti.wire.proto.SavedLrc;

/** A federate from its join to its resignation: active, saving or restoring. */
final class JoinedFederate implements Callbacks {
  /** What the connection does for its member. */
  interface Owner {
    RTIambassador ambassador();

    void resign(ResignAction action) throws RTIexception;

    void lost(String reason);
  }

  final Saving saving;
  final Restoring restoring;
  final Pacing pacing;
  private final Terms terms;
  private final Line line;
  private final Owner owner;
  private final long joinedAt;
  private final Agent.Host host = new Host();

  /** Callbacks of saves and restores, which go ahead of all others. */
  private final Deque<Notice> announcements = new ArrayDeque<>();

  /** The state that the FedExec is running, and the one that a restore is bringing. */
  private Membership running;

  private @Nullable Membership restored;

  /** The one of those that the federate has been told of. */
  private Membership shown;

  JoinedFederate(Joined joined, Terms terms, Line line, Owner owner) {
    Peer fedExec = new Peer(line, joined.getEpoch());
    this.terms = terms;
    this.line = line;
    this.owner = owner;
    joinedAt = terms.transport().nanoTime();
    saving = new Saving(fedExec, announcements::add);
    restoring = new Restoring(fedExec, announcements, new States());
    running = new Membership(joined.getHandle(), terms, fedExec, host);
    shown = running;
    pacing = new Pacing(line, new Queues(), terms.transport()::nanoTime);
    running.start(joined);
  }

  /** Starts taking frames. */
  void listen() {
    line.listen(new Inbound());
  }

  Membership state() {
    return shown;
  }

  @Override
  public boolean isReady() {
    return !saving.isAsking() && (!announcements.isEmpty() || (isActive() && shown.hasCallback()));
  }

  private boolean isActive() {
    return !saving.isInProgress() && !restoring.isInProgress();
  }

  @Override
  public @Nullable Callback next() {
    Callback callback =
        !announcements.isEmpty()
            ? announcements.remove().take()
            : isActive() ? shown.nextCallback() : null;
    if (TimeServices.HALTED.equals(callback)) {
      callback = initiateSave();
    }
    if (callback != null) {
      shown.agent.serviceReports().calling(callback);
    }
    look();
    pacing.look();
    return callback;
  }

  private @Nullable Callback initiateSave() {
    try {
      saving.askToInitiate();
    } catch (NotConnected e) {
      // The connection tells the federate of its loss.
      return null;
    }
    return announcements.isEmpty() || line.failure() != null ? null : announcements.remove().take();
  }

  /** Tells the FedExec what a call or a callback has changed. */
  void look() {
    shown.agent.look();
    saving.look(running.time);
  }

  void requireMayResign(Resignation how)
      throws OwnershipAcquisitionPending, FederateOwnsAttributes {
    shown.transfers.requireMayResign(how, shown.time.sending()::isDoomed);
  }

  void resign(Resignation how) throws NotConnected {
    line.ignore();
    try {
      running.resign(how);
    } finally {
      line.close();
    }
  }

  /** Ends the membership without a word, because the connection has ended. */
  void abandon() {
    line.close();
  }

  private void answer(int inquiry) {
    line.send(
        Frame.newBuilder()
            .setStanding(
                running
                    .standing()
                    .setInquiry(inquiry)
                    .setNanos(terms.transport().nanoTime() - joinedAt)
                    .setCallbacksWaiting(isReady())
                    .setSlowed(pacing.isSlowed())
                    .setBehind(pacing.isBehind())));
  }

  private final class Inbound implements Receiver {
    @Override
    public void receive(Packet packet) {
      Frame frame = packet.frame();
      if (frame.getMessage().getBestEffort() && !pacing.hasRoomForBestEffort()) {
        return;
      }
      if (frame.hasCredit()) {
        pacing.hear(frame.getCredit());
      } else if (frame.hasInquiry()) {
        answer(frame.getInquiry());
      } else if (frame.hasSave()) {
        saving.arrived(frame.getSave(), running.time, running::save);
      } else if (frame.hasRestore()) {
        restoring.arrived(frame.getRestore());
      } else if (frame.getEpoch() == running.fedExec.epoch()) {
        running.arrived(frame);
      } else if (restored != null && frame.getEpoch() == restored.fedExec.epoch()) {
        restored.arrived(frame);
      }
    }

    @Override
    public void lost(String reason) {
      owner.lost(reason);
    }

    @Override
    public void settle() {
      running.time.core().input().settle();
      if (restored != null) {
        restored.time.core().input().settle();
      }
      saving.look(running.time);
      pacing.look();
    }
  }

  private final class Queues implements Pacing.Queues {
    @Override
    public long waiting() {
      return running.waitingWeight() + (restored == null ? 0 : restored.waitingWeight());
    }

    @Override
    public long takeable() {
      return isActive() ? shown.takeableWeight() : 0;
    }

    @Override
    public long held() {
      return running.heldWeight();
    }
  }

  private final class States implements Restoring.States {
    @Override
    public Restoring.NewState begin(int epoch, int handle) {
      Membership next = new Membership(handle, terms, new Peer(line, epoch), host);
      return new Restoring.NewState() {
        @Override
        public void addTables(SavedLrc piece) {
          next.restoreTables(piece);
        }

        @Override
        public Runnable complete(SavedLrc rest) {
          next.restore(rest);
          restored = next;
          return () -> shown = next;
        }
      };
    }

    @Override
    public void conclude(boolean succeeded) {
      running = succeeded ? requireNonNull(restored) : running;
      restored = null;
    }

    @Override
    public void showRunning() {
      shown = running;
    }
  }

  private final class Host implements Agent.Host {
    @Override
    public RTIambassador ambassador() {
      return owner.ambassador();
    }

    @Override
    public void resign(ResignAction action) throws RTIexception {
      owner.resign(action);
    }

    @Override
    public boolean isSaving() {
      return saving.isInProgress();
    }

    @Override
    public boolean isRestoring() {
      return restoring.isInProgress();
    }

    @Override
    public String type() {
      return terms.type();
    }

    @Override
    public List<FomModule> modules() {
      return terms.modules();
    }

    @Override
    public Transport transport() {
      return terms.transport();
    }
  }
}
