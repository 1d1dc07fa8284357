package org.tactusrti.fedexec.flow;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Backlog;

/**
 * Slows senders to the pace of their receivers. A sender spends credit. While a federate that it
 * has sent to is behind, it is given only its share of what that federate takes.
 */
public final class Flow {
  private static final Duration TICK = Duration.ofMillis(500);

  /** After this many ticks of holding others up, the log says so. */
  private static final int QUIET_TICKS = 10;

  private final BiConsumer<Duration, Runnable> timer;
  private final Consumer<String> log;

  /** Senders that are due more credit. */
  private final Set<Account> asking = new LinkedHashSet<>();

  /** The busy receivers, and for how many ticks on end each has held up a sender. */
  private final Map<Account, Integer> busy = new LinkedHashMap<>();

  private @Nullable Account payer;

  /** Whether the payer's frame makes one for each object of a class, far more than it paid for. */
  private boolean multiplies;

  private boolean ticking;

  /**
   * Starts with no accounts.
   *
   * @param timer runs a task after a delay, and then {@link #settle}
   */
  public Flow(BiConsumer<Duration, Runnable> timer, Consumer<String> log) {
    this.timer = timer;
    this.log = log;
  }

  public Account open(Link link, Account.Holder holder) {
    return new Account(this, link, holder);
  }

  /** Until {@link #served}, all that is sent follows from this frame. */
  public void serving(Account from, Packet packet) {
    if (packet.needsCredit()) {
      payer = from;
      multiplies = packet.frame().getRequestValues().hasObjectClass();
      if (from.spend(packet.weight())) {
        asking.add(from);
      }
    }
  }

  public void served() {
    if (payer != null && multiplies) {
      payer.withdrawCredit();
    }
    payer = null;
  }

  /** Whether what is sent now was paid for with a sender's credit. */
  boolean isPaid() {
    return payer != null;
  }

  public void report(Account from, Backlog backlog) {
    from.hear(backlog);
    if (from.isBusy()) {
      watch(from);
    }
  }

  void crowded(Account receiver) {
    watch(receiver);
    if (payer != null && !payer.equals(receiver) && payer.startWaitingFor(receiver)) {
      asking.add(payer);
    }
  }

  private void watch(Account receiver) {
    busy.putIfAbsent(receiver, 0);
    if (!ticking) {
      ticking = true;
      timer.accept(TICK, this::tick);
    }
  }

  public void close(Account account) {
    asking.remove(account);
    busy.remove(account);
    asking.forEach(sender -> sender.stopWaitingFor(account));
    account.stopWaiting();
  }

  /** Gives every sender the credit that its receivers allow. */
  public void settle() {
    if (!asking.isEmpty()) {
      for (Account receiver : busy.keySet()) {
        if (receiver.hasAllowance()) {
          receiver.divideAllowance(asking);
        }
      }
      asking.removeIf(Account::review);
    }
  }

  private void tick() {
    ticking = false;
    busy.keySet().removeIf(receiver -> !receiver.isBusy());
    for (Account receiver : List.copyOf(busy.keySet())) {
      if (busy.containsKey(receiver)) {
        tick(receiver);
      }
    }
  }

  private void tick(Account receiver) {
    List<String> senders =
        asking.stream()
            .filter(sender -> sender.waitsFor(receiver))
            .map(sender -> Text.quote(sender.holder.name()))
            .toList();
    if (busy.merge(receiver, 1, (ticks, one) -> senders.isEmpty() ? 0 : ticks + one)
        == QUIET_TICKS) {
      log.accept(
          Text.quote(receiver.holder.name())
              + " is behind with its messages, and holds up "
              + String.join(", ", senders));
    }
    String reason = receiver.tick(TICK, !senders.isEmpty());
    if (reason == null) {
      watch(receiver);
    } else {
      receiver.holder.evict(reason);
    }
  }
}
