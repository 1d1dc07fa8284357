package org.tactusrti.lrccore.federation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.callback.Notice;
import org.tactusrti.lrccore.channel.FedExecChannel;
import org.tactusrti.lrccore.channel.UserInput;
import org.tactusrti.lrccore.event.FederationEvent;
import org.tactusrti.lrccore.event.LrcEvent;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.lrccore.service.Leniency;
import org.tactusrti.lrccore.service.LenientCase;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.wire.Text;

/** Synchronization points, as one federate takes part in them. */
public final class SynchronizationPoints {
  private final FedExecChannel fedExec;
  private final MemberTable members;
  private final Leniency leniency;

  public final Set<String> toAchieve = new TreeSet<>();

  /** How many announcements of each label are queued. A label can be used again once reached. */
  private final Map<String, Integer> queued = new HashMap<>();

  /**
   * How many of those this federate has already achieved, in lenient mode. A save leaves this out:
   * the FedExec ignores a point that is achieved again after a restore.
   */
  private final Map<String, Integer> achievedEarly = new HashMap<>();

  public SynchronizationPoints(FedExecChannel fedExec, MemberTable members, Leniency leniency) {
    this.leniency = leniency;
    this.fedExec = fedExec;
    this.members = members;
  }

  public void register(String label, byte @Nullable [] tag, int @Nullable [] federates) {
    List<Integer> handles = new ArrayList<>();
    for (int member : federates == null ? new int[0] : federates) {
      handles.add(members.requireIssued(member));
    }
    fedExec.requests.registerPoint(UserInput.name("the label", label), tag, handles);
  }

  public void achieve(String label, boolean successfully) {
    if (leniency.isOn() && !toAchieve.contains(label) && !isQueued(label)) {
      // The announcement may be on its way, as it is just after the point's registration.
      fedExec.catchUpAndRetry();
    }
    if (!toAchieve.remove(label)) {
      String fact =
          "synchronization point " + Text.quote(label) + " has not been announced to this federate";
      if (!isQueued(label)) {
        fact += ", or it has already achieved it";
        throw ServiceError.SYNCHRONIZATION_POINT_LABEL_NOT_ANNOUNCED.because(
            leniency.isOn() ? fact : LenientCase.UNANNOUNCED_POINT.refusal(fact));
      }
      leniency.allow(
          LenientCase.UNANNOUNCED_POINT,
          fact + " yet",
          ServiceError.SYNCHRONIZATION_POINT_LABEL_NOT_ANNOUNCED);
      achievedEarly.merge(label, 1, Integer::sum);
    }
    fedExec.requests.achievePoint(label, successfully);
  }

  /** Whether an announcement is queued of a point that this federate has yet to achieve. */
  private boolean isQueued(String label) {
    return queued.getOrDefault(label, 0) > achievedEarly.getOrDefault(label, 0);
  }

  /** Notes an announcement as it arrives, ahead of its callback. */
  public void queued(Notice.PointAnnouncement point) {
    queued.put(point.label(), queued.getOrDefault(point.label(), 0) + 1);
  }

  /** Takes one from a label's count, and says whether there was any. */
  private static boolean decrement(Map<String, Integer> counts, String label) {
    Integer count = counts.remove(label);
    if (count != null && count > 1) {
      counts.put(label, count - 1);
    }
    return count != null;
  }

  public LrcEvent registered(Notice.PointAnswer answer) {
    String reason = answer.reason();
    return new FederationEvent.LabelAnswered(
        reason == null
            ? HlaService.SYNCHRONIZATION_POINT_REGISTRATION_SUCCEEDED
            : HlaService.SYNCHRONIZATION_POINT_REGISTRATION_FAILED,
        answer.label(),
        reason);
  }

  public LrcEvent announced(Notice.PointAnnouncement point) {
    decrement(queued, point.label());
    if (!decrement(achievedEarly, point.label())) {
      toAchieve.add(point.label());
    }
    return new FederationEvent.PointAnnounced(point.label(), point.tag());
  }

  public LrcEvent reached(Notice.PointOutcome point) {
    toAchieve.remove(point.label());
    return new FederationEvent.PointReached(point.label(), point.failed());
  }
}
