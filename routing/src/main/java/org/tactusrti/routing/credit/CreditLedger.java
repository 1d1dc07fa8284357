package org.tactusrti.routing.credit;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Slows senders to the pace of their receivers. A sender spends credit. While a federate that it
 * has sent to is behind, it is given only its share of what that federate takes.
 */
public final class CreditLedger {
  private static final Duration TICK = Duration.ofMillis(500);

  /** After this many ticks of holding others up, the log says so. */
  private static final int QUIET_TICKS = 10;

  /** The weight that a federate may send ahead of more credit. */
  final long window;

  private final BiConsumer<Duration, Runnable> timer;
  private final Consumer<String> log;

  /** Senders that are due more credit. */
  private final Set<CreditAccount> asking = new LinkedHashSet<>();

  private final Set<CreditAccount> busy = new LinkedHashSet<>();

  /** The sender whose frame is being served, if it paid for that. */
  private @Nullable CreditAccount payer;

  private boolean ticking;

  /**
   * Starts with no accounts.
   *
   * @param timer runs a task after a delay, and then {@link #settle}
   */
  public CreditLedger(long window, BiConsumer<Duration, Runnable> timer, Consumer<String> log) {
    this.window = window;
    this.timer = timer;
    this.log = log;
  }

  /**
   * Opens a federate's account.
   *
   * @param drain how long it may take no callback while it is behind; zero means for ever
   */
  public CreditAccount open(CreditHolder holder, int largestFrame, Duration drain) {
    return new CreditAccount(this, holder, largestFrame, drain);
  }

  /**
   * Charges a sender for a frame. Until {@link #served}, all that is sent follows from that frame.
   *
   * @throws IllegalArgumentException if it is far past its credit
   */
  public void pay(CreditAccount sender, int weight) {
    payer = sender;
    if (sender.spend(weight) && !sender.asking) {
      ask(sender);
    }
  }

  private void ask(CreditAccount sender) {
    sender.asking = true;
    asking.add(sender);
  }

  /**
   * The payer's frame has made one for each object of a class, which is far more than it paid for.
   */
  public void multiplied() {
    if (payer != null) {
      payer.withdrawCredit();
    }
  }

  public void served() {
    payer = null;
  }

  /** Whether what is sent now was paid for with a sender's credit. */
  boolean isPaid() {
    return payer != null;
  }

  public void report(CreditAccount from, BacklogReport backlog) {
    from.hear(backlog);
    if (from.isBusy()) {
      watch(from);
    }
  }

  void sentToBusy(CreditAccount receiver) {
    if (!receiver.watched) {
      watch(receiver);
    }
    if (payer != null && !payer.equals(receiver) && payer.startWaitingFor(receiver)) {
      ask(payer);
    }
  }

  private void watch(CreditAccount receiver) {
    receiver.watched = true;
    busy.add(receiver);
    if (!ticking) {
      ticking = true;
      timer.accept(TICK, this::tick);
    }
  }

  private void unwatch(CreditAccount receiver) {
    busy.remove(receiver);
    receiver.watched = false;
    receiver.ticksHoldingUp = 0;
  }

  public void close(CreditAccount account) {
    asking.remove(account);
    account.asking = false;
    unwatch(account);
    for (CreditAccount sender : asking) {
      sender.stopWaitingFor(account);
    }
    account.stopWaiting();
  }

  /** Gives every sender the credit that its receivers allow. */
  public void settle() {
    if (!asking.isEmpty()) {
      renewCredit();
    }
  }

  private void renewCredit() {
    for (CreditAccount receiver : busy) {
      if (receiver.hasAllowance()) {
        receiver.divideAllowance(asking);
      }
    }
    for (Iterator<CreditAccount> senders = asking.iterator(); senders.hasNext(); ) {
      CreditAccount sender = senders.next();
      if (sender.review()) {
        sender.asking = false;
        senders.remove();
      }
    }
  }

  private void tick() {
    ticking = false;
    for (CreditAccount receiver : List.copyOf(busy)) {
      if (!receiver.isBusy()) {
        unwatch(receiver);
      } else if (receiver.watched) {
        tick(receiver);
      }
    }
  }

  private void tick(CreditAccount receiver) {
    List<String> senders =
        asking.stream()
            .filter(sender -> sender.waitsFor(receiver))
            .map(sender -> sender.holder.quotedName())
            .toList();
    receiver.ticksHoldingUp = senders.isEmpty() ? 0 : receiver.ticksHoldingUp + 1;
    if (receiver.ticksHoldingUp == QUIET_TICKS) {
      log.accept(
          receiver.holder.quotedName()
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
