package org.tactusrti.lrccore.save;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.channel.FedExecChannel;
import org.tactusrti.lrccore.event.FederationEvent;
import org.tactusrti.lrccore.event.LrcEvent;
import org.tactusrti.lrccore.event.PendingEvent;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.wire.proto.Progress;

/**
 * A federate's part in saves and restores, and all that they mean for the rest of the LRC: which
 * services they bar, and which callbacks they hold back.
 */
public final class SaveAndRestore {
  public final SaveServices saving;
  public final RestoreServices restoring;

  /** The callbacks of saves and restores, which go ahead of all others. */
  private final Deque<PendingEvent> pendingEvents = new ArrayDeque<>();

  public SaveAndRestore(FedExecChannel fedExec, RestoreServices.States states) {
    saving = new SaveServices(fedExec, pendingEvents);
    restoring = new RestoreServices(fedExec, pendingEvents, states);
  }

  /** Whether the federate is neither saving nor restoring, as far as it has been told. */
  public boolean isActive() {
    return !saving.isInProgress() && !restoring.isInProgress();
  }

  /** Refuses a service that a save or a restore in progress bars. */
  public void require(HlaService.State needed) {
    if (needed == HlaService.State.ACTIVE || needed == HlaService.State.NOT_RESTORING) {
      restoring.requireNotInProgress();
    }
    if (needed == HlaService.State.ACTIVE || needed == HlaService.State.NOT_SAVING) {
      saving.requireNotInProgress();
    }
  }

  /** Whether the next callback, if there is one, is that of another service group. */
  public boolean letsOthersThrough() {
    return isActive() && !saving.isAsking() && pendingEvents.isEmpty();
  }

  public boolean hasEvent() {
    return !pendingEvents.isEmpty() && !saving.isAsking();
  }

  public @Nullable LrcEvent nextEvent() {
    return hasEvent() ? pendingEvents.remove().take() : null;
  }

  static LrcEvent statusReport(HlaService service, List<Progress> progress) {
    return new FederationEvent.StatusReported(
        service,
        progress.stream()
            .map(
                each ->
                    new FederationEvent.FederateProgress(
                        each.getFederate(), each.getRestoredAs(), each.getStatus()))
            .toList());
  }
}
