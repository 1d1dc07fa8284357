package org.tactusrti.lrc.federation;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.SynchronizationPointFailureReason;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.SynchronizationPointLabelNotAnnounced;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.connection.Bytes;
import org.tactusrti.lrc.connection.Leniency;
import org.tactusrti.lrc.connection.LenientCase;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.objectmodel.handle.FederateId;
import org.tactusrti.objectmodel.handle.FederateSet;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Achieved;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.PointRegistration;
import org.tactusrti.wire.proto.SavedLrc;
import org.tactusrti.wire.proto.SyncPoint;

/** Synchronization points, as one federate takes part in them. */
public final class Synchronization {
  private final Peer fedExec;
  private final Roster roster;
  private final Leniency leniency;

  private final Set<String> toAchieve = new TreeSet<>();

  /** How many announcements of each label are queued. A label can be used again once reached. */
  private final Map<String, Integer> queued = new HashMap<>();

  /**
   * How many of those this federate has already achieved, in lenient mode. A save leaves this out:
   * the FedExec ignores a point that is achieved again after a restore.
   */
  private final Map<String, Integer> achievedEarly = new HashMap<>();

  public Synchronization(Peer fedExec, Roster roster, Leniency leniency) {
    this.leniency = leniency;
    this.fedExec = fedExec;
    this.roster = roster;
  }

  public void register(String label, byte @Nullable [] tag) throws RTIinternalError {
    register(label, tag, List.of());
  }

  public void register(String label, byte @Nullable [] tag, @Nullable FederateHandleSet members)
      throws InvalidFederateHandle, NotConnected, RTIinternalError {
    List<Integer> handles = new ArrayList<>();
    for (FederateHandle member : members == null ? Set.<FederateHandle>of() : members) {
      handles.add(roster.value(member));
    }
    register(label, tag, handles);
  }

  private void register(String label, byte @Nullable [] tag, List<Integer> members)
      throws RTIinternalError {
    SyncPoint point =
        SyncPoint.newBuilder()
            .setLabel(Bytes.name("the label", label))
            .setTag(Bytes.of(tag))
            .addAllMembers(members)
            .build();
    fedExec.requireFit(point.getSerializedSize(), "the synchronization point");
    fedExec.send(Frame.newBuilder().setRegisterPoint(point));
  }

  public void achieve(String label, boolean successfully)
      throws SynchronizationPointLabelNotAnnounced, NotConnected {
    if (leniency.isOn() && !toAchieve.contains(label) && !isQueued(label)) {
      // The announcement may be on its way, as it is just after the point's registration.
      fedExec.catchUp();
    }
    if (!toAchieve.remove(label)) {
      String fact =
          "synchronization point " + Text.quote(label) + " has not been announced to this federate";
      if (!isQueued(label)) {
        fact += ", or it has already achieved it";
        throw new SynchronizationPointLabelNotAnnounced(
            leniency.isOn() ? fact : LenientCase.UNANNOUNCED_POINT.refusal(fact));
      }
      leniency.allow(
          LenientCase.UNANNOUNCED_POINT, fact + " yet", SynchronizationPointLabelNotAnnounced::new);
      achievedEarly.merge(label, 1, Integer::sum);
    }
    fedExec.send(
        Frame.newBuilder()
            .setPointAchieved(Achieved.newBuilder().setLabel(label).setFailed(!successfully)));
  }

  /** Whether an announcement is queued of a point that this federate has yet to achieve. */
  private boolean isQueued(String label) {
    return queued.getOrDefault(label, 0) > achievedEarly.getOrDefault(label, 0);
  }

  /** Notes an announcement as it arrives, ahead of its callback. */
  public void queued(SyncPoint point) {
    queued.merge(point.getLabel(), 1, Integer::sum);
  }

  /** Takes one from a label's count, and says whether there was any. */
  private static boolean decrement(Map<String, Integer> counts, String label) {
    Integer count = counts.remove(label);
    if (count != null && count > 1) {
      counts.put(label, count - 1);
    }
    return count != null;
  }

  public Callback registered(PointRegistration answer) {
    String label = answer.getLabel();
    return switch (answer.getOutcome()) {
      case REGISTERED -> federate -> federate.synchronizationPointRegistrationSucceeded(label);
      case LABEL_IN_USE ->
          federate ->
              federate.synchronizationPointRegistrationFailed(
                  label, SynchronizationPointFailureReason.SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE);
      case MEMBER_NOT_JOINED, UNRECOGNIZED ->
          federate ->
              federate.synchronizationPointRegistrationFailed(
                  label, SynchronizationPointFailureReason.SYNCHRONIZATION_SET_MEMBER_NOT_JOINED);
    };
  }

  public Callback announced(SyncPoint point) {
    decrement(queued, point.getLabel());
    if (!decrement(achievedEarly, point.getLabel())) {
      toAchieve.add(point.getLabel());
    }
    return federate ->
        federate.announceSynchronizationPoint(point.getLabel(), point.getTag().toByteArray());
  }

  public Callback reached(SyncPoint point) {
    toAchieve.remove(point.getLabel());
    FederateSet failed = new FederateSet();
    point.getMembersList().forEach(member -> failed.add(new FederateId(member)));
    return federate -> federate.federationSynchronized(point.getLabel(), failed);
  }

  public void save(SavedLrc.Builder saved) {
    saved.addAllPointsToAchieve(toAchieve);
  }

  public void restore(SavedLrc saved) {
    toAchieve.addAll(saved.getPointsToAchieveList());
    for (SavedLrc.Undelivered item : saved.getUndeliveredList()) {
      if (item.getFrame().hasAnnouncePoint()) {
        queued(item.getFrame().getAnnouncePoint());
      }
    }
  }
}
