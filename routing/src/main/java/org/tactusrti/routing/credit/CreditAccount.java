package org.tactusrti.routing.credit;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How far behind a federate is as a receiver, and what it has spent as a sender. */
public final class CreditAccount {
  /** The weight that may be on its way to a federate before its senders are slowed. */
  private static final int IN_FLIGHT_BYTES = 4 << 20;

  /** How long senders wait for a federate whose queue is full to take something. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private final CreditLedger ledger;
  final CreditHolder holder;

  /** The most that an honest sender can spend past its credit. */
  private final long mostOverdraft;

  private final Duration drain;

  /**
   * Whether the ledger lists it among the busy receivers, and for how many ticks on end it has held
   * up a sender.
   */
  boolean watched;

  int ticksHoldingUp;

  /** Whether the ledger lists it among the senders that are due more credit. */
  boolean asking;

  /**
   * The receiver that it last started or went on waiting for, which saves a look-up per message.
   */
  private @Nullable CreditAccount lastAwaited;

  /**
   * It is busy once more than this has been sent. The value is negative while it says that it is
   * behind or full.
   */
  private long busyAbove = IN_FLIGHT_BYTES;

  private long sent;
  private BacklogReport backlog = new BacklogReport(0, false, 0, false, 0, false, 0);

  /** What has been queued for it, on no credit, since it became full. Nobody is slowed for that. */
  private long unpaid;

  /** What its senders may be given in return for what it has taken while it was busy. */
  private long allowance;

  /** Whether it has had sends refused while stalled in its own, and has not caught up since. */
  private boolean deadlocked;

  private long sentByLastTick;
  private Duration idle = Duration.ZERO;
  private Duration stuck = Duration.ZERO;

  private long spent;
  private long upTo;
  private long stalledUpTo;
  private String refusal = "";

  /**
   * The busy federates that it has sent to, each with the share of its allowance that this one has
   * been given. It gets the least of those shares as credit.
   */
  private final Map<CreditAccount, Long> waitsFor = new LinkedHashMap<>();

  CreditAccount(CreditLedger ledger, CreditHolder holder, int largestFrame, Duration drain) {
    this.ledger = ledger;
    this.holder = holder;
    this.drain = drain;
    upTo = ledger.window;
    // A call that starts with any credit may send a whole message, and so may a callback after it.
    mostOverdraft = 2L * largestFrame + 16L * ledger.window;
  }

  // As a receiver

  /** Counts a frame that is sent to it reliably, and says whether {@link #queued} is to follow. */
  public boolean sent(int weight) {
    sent += weight;
    if (sent <= busyAbove) {
      return false;
    }
    ledger.sentToBusy(this);
    return backlog.full() != 0;
  }

  /** A frame that will wait for a callback has been sent while its queue is full. */
  public void queued(int weight, boolean isMessage) {
    unpaid += ledger.isPaid() ? 0 : weight;
    // Taking a notice will not make room for a sender's message.
    allowance -= ledger.isPaid() && isMessage ? 0 : weight / 2;
  }

  void hear(BacklogReport report) {
    if (report.received() < backlog.received() || report.received() > sent) {
      throw new IllegalArgumentException("a federate claims to have received what it was not sent");
    }
    if (report.taken() > 0 || (!report.behind() && report.received() > backlog.received())) {
      stuck = Duration.ZERO;
    }
    deadlocked &= report.behind() || report.full() != 0;
    if (!deadlocked && (report.eased() || report.full() == 0)) {
      idle = Duration.ZERO;
    }
    unpaid = Math.min(unpaid, report.excess());
    backlog = report;
    busyAbove = report.behind() || isFull() ? -1 : report.received() + IN_FLIGHT_BYTES;
    // Senders get back less than was taken, so that the queue shrinks.
    long earned = isFull() ? report.taken() / 2 : report.taken() - report.taken() / 32;
    allowance = isBusy() ? Math.min(allowance + earned, ledger.window) : 0;
  }

  boolean hasAllowance() {
    return allowance > 0 && !isUnread();
  }

  /** Divides its allowance evenly among those of the senders that have used up their share. */
  void divideAllowance(Set<CreditAccount> senders) {
    List<CreditAccount> needy = new ArrayList<>();
    for (CreditAccount sender : senders) {
      if (sender.needsShareOf(this)) {
        needy.add(sender);
      }
    }
    if (!needy.isEmpty()) {
      long share = allowance / needy.size();
      for (CreditAccount sender : needy) {
        sender.waitsFor.put(this, sender.waitsFor.getOrDefault(this, 0L) + share);
      }
      allowance -= share * needy.size();
    }
  }

  boolean isBusy() {
    return sent > busyAbove;
  }

  private boolean isUnread() {
    return sent - backlog.received() > IN_FLIGHT_BYTES;
  }

  private boolean isFull() {
    return backlog.full() != 0;
  }

  /** Whether it could catch up by itself. One that is stalled in a send of its own could not. */
  private boolean isSlow() {
    return isUnread() || (backlog.behind() && !isStalled());
  }

  private boolean isStalled() {
    return backlog.stalled() && !waitsFor.isEmpty();
  }

  /** Whether a stalled sender may go on sending to it, as each might be waiting for the other. */
  private boolean mayBeOverrun() {
    return !isSlow() && !isFull();
  }

  private boolean refuses() {
    return isFull() && !isSlow() && idle.compareTo(GRACE) >= 0;
  }

  /** Notes that time has passed, and returns the reason if it is now to be evicted. */
  @Nullable String tick(Duration passed, boolean awaited) {
    idle = isFull() || deadlocked ? idle.plus(passed) : Duration.ZERO;
    // A backlog that neither grows nor stalls anyone does no harm. A paused link brings no report.
    stuck =
        !isSlow() || holder.isPaused()
            ? Duration.ZERO
            : awaited || sent > sentByLastTick ? stuck.plus(passed) : stuck;
    sentByLastTick = sent;

    if (!drain.isZero() && stuck.compareTo(drain) >= 0) {
      return "evicted, as it was behind and took no callback for "
          + BigDecimal.valueOf(drain.toMillis(), 3).stripTrailingZeros().toPlainString()
          + " s";
    }
    return unpaid > backlog.full()
        ? "evicted, as notices piled up past the limit of " + backlog.full() + " bytes"
        : null;
  }

  // As a sender

  /** The names of the receivers that keep it from more credit. */
  public Set<String> slowedBy() {
    return waitsFor.keySet().stream()
        .map(receiver -> receiver.holder.name())
        .collect(Collectors.toSet());
  }

  boolean waitsFor(CreditAccount receiver) {
    return waitsFor.containsKey(receiver);
  }

  /** Returns whether it was not waiting for this receiver yet. */
  boolean startWaitingFor(CreditAccount receiver) {
    if (receiver.equals(lastAwaited)) {
      return false;
    }
    lastAwaited = receiver;
    return waitsFor.putIfAbsent(receiver, 0L) == null;
  }

  void stopWaitingFor(CreditAccount receiver) {
    lastAwaited = null;
    waitsFor.remove(receiver);
  }

  void stopWaiting() {
    lastAwaited = null;
    waitsFor.clear();
  }

  private boolean needsShareOf(CreditAccount receiver) {
    Long share = waitsFor.get(receiver);
    return share != null && upTo + share <= spent;
  }

  /** Returns whether it is time for more credit. */
  boolean spend(int weight) {
    spent += weight;
    if (spent - upTo > mostOverdraft && spent - stalledUpTo > mostOverdraft) {
      throw new IllegalArgumentException("a federate goes on sending without credit");
    }
    return isLow(upTo);
  }

  /** Takes back the credit that it has left, if a receiver holds it up. */
  void withdrawCredit() {
    if (!waitsFor.isEmpty()) {
      tell(Math.min(upTo, spent), Math.min(stalledUpTo, spent), refusal);
    }
  }

  private boolean isLow(long credit) {
    return credit - spent < ledger.window * 3 / 4;
  }

  /** Gives it the credit that its receivers allow, and says whether none holds it up any more. */
  boolean review() {
    lastAwaited = null;
    for (Iterator<CreditAccount> receivers = waitsFor.keySet().iterator(); receivers.hasNext(); ) {
      if (!receivers.next().isBusy()) {
        receivers.remove();
      }
    }
    if (waitsFor.isEmpty()) {
      tell(spent + ledger.window, stalledUpTo, "");
      return true;
    }
    long share = Collections.min(waitsFor.values());
    boolean overruns = isStalled() && isLow(stalledUpTo);
    String newRefusal = "";
    for (Map.Entry<CreditAccount, Long> given : waitsFor.entrySet()) {
      CreditAccount receiver = given.getKey();
      given.setValue(given.getValue() - share);
      overruns &= receiver.mayBeOverrun();
      if (newRefusal.isEmpty() && receiver.refuses()) {
        newRefusal = receiver.refuse();
      }
    }
    tell(upTo + share, overruns ? spent + ledger.window : stalledUpTo + share, newRefusal);
    return false;
  }

  private String refuse() {
    // Otherwise each callback that a refusal frees would earn the next send another wait.
    deadlocked |= isStalled();
    return "over "
        + backlog.full()
        + " bytes of messages wait for federate "
        + holder.quotedName()
        + ", which is the limit, and it cannot take them until "
        + (backlog.stalled()
            ? "its own send has returned"
            : "its time advances or its save or restore ends")
        + "; let it catch up, or raise the daemon's --max-waiting and that federate's heap";
  }

  private void tell(long newUpTo, long newStalledUpTo, String newRefusal) {
    if (newUpTo != upTo || newStalledUpTo != stalledUpTo || !newRefusal.equals(refusal)) {
      upTo = newUpTo;
      stalledUpTo = newStalledUpTo;
      refusal = newRefusal;
      holder.credit(upTo, stalledUpTo, refusal);
    }
  }
}
