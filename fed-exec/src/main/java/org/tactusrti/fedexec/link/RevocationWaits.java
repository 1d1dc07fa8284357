package org.tactusrti.fedexec.link;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.edge.check.FrameRules;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.proto.LinkStep;

/**
 * Holds back the answer to a change of subscriptions or regions until no sender can still use a
 * revoked route. A sender that does not say so in time has lost its lease by its own clock.
 */
final class RevocationWaits {
  /** A lease, and a margin for clocks that run at different rates. */
  private static final Duration LONGEST_WAIT =
      Duration.ofNanos(Limits.LEASE_NANOS + Limits.LEASE_NANOS / 10);

  /** A sender, and how many revocations and leases it had been given when a wait began. */
  private record Awaited(LinkedFederate sender, long revocations, long leases) {
    boolean isOver() {
      return sender.left
          || sender.revocationsHeard >= revocations
          || sender.expiredLeases >= leases;
    }
  }

  private record Answer(List<Awaited> senders, Runnable send) {}

  private final BiConsumer<Duration, Runnable> timer;
  private final List<Answer> answers = new ArrayList<>();

  RevocationWaits(BiConsumer<Duration, Runnable> timer) {
    this.timer = timer;
  }

  /**
   * Sends an answer now or later.
   *
   * @param changer needs no wait, since its own change has voided its lease
   */
  void answer(
      Collection<LinkedFederate> federates, @Nullable LinkedFederate changer, Runnable send) {
    List<Awaited> senders = new ArrayList<>();
    for (LinkedFederate sender : federates) {
      if (sender.revocationsHeard < sender.revocations
          && sender.expiredLeases < sender.leases
          && !sender.equals(changer)) {
        senders.add(new Awaited(sender, sender.revocations, sender.leases));
        if (sender.revocationsAsked < sender.revocations) {
          sender.revocationsAsked = sender.revocations;
          sender.send(LinkStep.newBuilder().setRevocationsHeard(sender.revocations));
        }
      }
    }
    if (senders.isEmpty()) {
      send.run();
    } else {
      answers.add(new Answer(senders, send));
      timer.accept(LONGEST_WAIT, () -> expire(senders));
    }
  }

  private void expire(List<Awaited> senders) {
    for (Awaited awaited : senders) {
      awaited.sender.expiredLeases = Math.max(awaited.sender.expiredLeases, awaited.leases);
    }
    proceed();
  }

  void heard(LinkedFederate sender, long revocations) {
    FrameRules.require(
        revocations >= sender.revocationsHeard && revocations <= sender.revocationsAsked,
        "a federate confirms revocations that it was not asked about");
    sender.revocationsHeard = revocations;
    proceed();
  }

  /** Sends the answers that no longer wait for anyone. */
  void proceed() {
    for (Iterator<Answer> each = answers.iterator(); each.hasNext(); ) {
      Answer answer = each.next();
      answer.senders.removeIf(Awaited::isOver);
      if (answer.senders.isEmpty()) {
        each.remove();
        answer.send.run();
      }
    }
  }
}
