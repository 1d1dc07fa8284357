package org.tactusrti.fedexec.flow;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Backlog;
import org.tactusrti.wire.proto.Credit;
import org.tactusrti.wire.proto.Frame;

/** A federate's link, with how far behind it is as a receiver and what it has spent as a sender. */
public final class Account implements Link {
  /** The weight that may be on its way to a federate before its senders are slowed. */
  private static final int IN_FLIGHT_BYTES = 4 * Limits.MIB;

  /** How long senders wait for a federate whose queue is full to take something. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private final Flow flow;
  private final Link link;
  final Holder holder;

  /** The federate behind an account. */
  public interface Holder {
    String name();

    void evict(String reason);
  }

  private long sent;
  private Backlog backlog = Backlog.getDefaultInstance();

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
  private long upTo = Limits.CREDIT_BYTES;
  private long stalledUpTo;
  private String refusal = "";

  /**
   * The busy federates that it has sent to, each with the share of its allowance that this one has
   * been given. It gets the least of those shares as credit.
   */
  private final Map<Account, Long> waitsFor = new LinkedHashMap<>();

  Account(Flow flow, Link link, Holder holder) {
    this.flow = flow;
    this.link = link;
    this.holder = holder;
  }

  @Override
  public void send(Packet packet) {
    link.send(packet);
    count(packet);
  }

  @Override
  public void sendUnhurried(Packet packet) {
    link.sendUnhurried(packet);
    count(packet);
  }

  private void count(Packet packet) {
    sent += packet.weight();
    if (isBusy()) {
      flow.crowded(this);
      if (isFull() && isQueued(packet.frame())) {
        unpaid += flow.isPaid() ? 0 : packet.weight();
        // Taking this will not make room for a sender's message.
        allowance -= flow.isPaid() && packet.frame().hasMessage() ? 0 : packet.weight() / 2;
      }
    }
  }

  /** Whether a frame may wait for a callback, rather than take effect as it arrives. */
  private static boolean isQueued(Frame frame) {
    return frame.getCall() == 0
        && switch (frame.getKindCase()) {
          case CONTROL, TIME, CREDIT, MEMORY_NOTICE, SAVE, RESTORE, MANAGEMENT -> false;
          default -> true;
        };
  }

  @Override
  public void sendBestEffort(Packet packet) {
    link.sendBestEffort(packet);
  }

  @Override
  public void close() {
    link.close();
  }

  @Override
  public void close(String reason) {
    link.close(reason);
  }

  @Override
  public Limits limits() {
    return link.limits();
  }

  @Override
  public boolean isPaused() {
    return link.isPaused();
  }

  // As a receiver

  void hear(Backlog report) {
    if (report.getReceived() < backlog.getReceived() || report.getReceived() > sent) {
      throw new IllegalArgumentException("a federate claims to have received what it was not sent");
    }
    if (report.getTaken() > 0
        || (!report.getBehind() && report.getReceived() > backlog.getReceived())) {
      stuck = Duration.ZERO;
    }
    deadlocked &= report.getBehind() || report.getFull() != 0;
    if (!deadlocked && (report.getEased() || report.getFull() == 0)) {
      idle = Duration.ZERO;
    }
    unpaid = Math.min(unpaid, report.getExcess());
    backlog = report;
    // Senders get back less than was taken, so that the queue shrinks.
    long earned = isFull() ? report.getTaken() / 2 : report.getTaken() - report.getTaken() / 32;
    allowance = isBusy() ? Math.min(allowance + earned, Limits.CREDIT_BYTES) : 0;
  }

  boolean hasAllowance() {
    return allowance > 0 && !isUnread();
  }

  /** Divides its allowance evenly among those of the senders that have used up their share. */
  void divideAllowance(Set<Account> senders) {
    List<Account> needy = senders.stream().filter(sender -> sender.needsShareOf(this)).toList();
    if (!needy.isEmpty()) {
      long share = allowance / needy.size();
      needy.forEach(sender -> sender.waitsFor.merge(this, share, Long::sum));
      allowance -= share * needy.size();
    }
  }

  boolean isBusy() {
    return backlog.getBehind() || isFull() || isUnread();
  }

  private boolean isUnread() {
    return sent - backlog.getReceived() > IN_FLIGHT_BYTES;
  }

  private boolean isFull() {
    return backlog.getFull() != 0;
  }

  /** Whether it could catch up by itself. One that is stalled in a send of its own could not. */
  private boolean isSlow() {
    return isUnread() || (backlog.getBehind() && !isStalled());
  }

  private boolean isStalled() {
    return backlog.getStalled() && !waitsFor.isEmpty();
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
        !isSlow() || link.isPaused()
            ? Duration.ZERO
            : awaited || sent > sentByLastTick ? stuck.plus(passed) : stuck;
    sentByLastTick = sent;
    Duration drain = limits().drain();
    if (!drain.isZero() && stuck.compareTo(drain) >= 0) {
      return "evicted, as it was behind and took no callback for " + Text.seconds(drain);
    }
    return unpaid > backlog.getFull()
        ? "evicted, as notices piled up past the limit of " + backlog.getFull() + " bytes"
        : null;
  }

  // As a sender

  /** The names of the receivers that keep it from more credit. */
  public Set<String> slowedBy() {
    return waitsFor.keySet().stream()
        .map(receiver -> receiver.holder.name())
        .collect(Collectors.toSet());
  }

  boolean waitsFor(Account receiver) {
    return waitsFor.containsKey(receiver);
  }

  /** Returns whether it was not waiting for this receiver yet. */
  boolean startWaitingFor(Account receiver) {
    return waitsFor.putIfAbsent(receiver, 0L) == null;
  }

  void stopWaitingFor(Account receiver) {
    waitsFor.remove(receiver);
  }

  void stopWaiting() {
    waitsFor.clear();
  }

  private boolean needsShareOf(Account receiver) {
    Long share = waitsFor.get(receiver);
    return share != null && upTo + share <= spent;
  }

  /** Returns whether it is time for more credit. */
  boolean spend(int weight) {
    spent += weight;
    // A call that starts with any credit may send a whole message, and so may a callback after it.
    if (spent - Math.max(upTo, stalledUpTo)
        > 2L * limits().frameBytes() + 16L * Limits.CREDIT_BYTES) {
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
    return credit - spent < Limits.CREDIT_BYTES * 3 / 4;
  }

  /** Gives it the credit that its receivers allow, and says whether none holds it up any more. */
  boolean review() {
    waitsFor.keySet().removeIf(receiver -> !receiver.isBusy());
    if (waitsFor.isEmpty()) {
      tell(spent + Limits.CREDIT_BYTES, stalledUpTo, "");
      return true;
    }
    long share = Collections.min(waitsFor.values());
    if (share > 0) {
      waitsFor.replaceAll((receiver, given) -> given - share);
    }
    boolean overruns =
        isStalled()
            && isLow(stalledUpTo)
            && waitsFor.keySet().stream().allMatch(Account::mayBeOverrun);
    tell(
        upTo + share,
        overruns ? spent + Limits.CREDIT_BYTES : stalledUpTo + share,
        waitsFor.keySet().stream()
            .filter(Account::refuses)
            .findFirst()
            .map(Account::refuse)
            .orElse(""));
    return false;
  }

  private String refuse() {
    // Otherwise each callback that a refusal frees would earn the next send another wait.
    deadlocked |= isStalled();
    return "over "
        + backlog.getFull()
        + " bytes of messages wait for federate "
        + Text.quote(holder.name())
        + ", which is the limit, and it cannot take them until "
        + (backlog.getStalled()
            ? "its own send has returned"
            : "its time advances or its save or restore ends")
        + "; let it catch up, or raise the daemon's --max-waiting and that federate's heap";
  }

  private void tell(long newUpTo, long newStalledUpTo, String newRefusal) {
    if (newUpTo != upTo || newStalledUpTo != stalledUpTo || !newRefusal.equals(refusal)) {
      upTo = newUpTo;
      stalledUpTo = newStalledUpTo;
      refusal = newRefusal;
      send(
          Frame.newBuilder()
              .setCredit(
                  Credit.newBuilder()
                      .setUpTo(upTo)
                      .setStalledUpTo(stalledUpTo)
                      .setRefusal(refusal)));
    }
  }
}
