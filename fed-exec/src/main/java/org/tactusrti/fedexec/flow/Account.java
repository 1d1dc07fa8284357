package org.tactusrti.fedexec.flow;

import java.time.Duration;
import java.util.LinkedHashSet;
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

  private long sentByLastTick;
  private Duration idle = Duration.ZERO;
  private Duration stuck = Duration.ZERO;

  private long spent;
  private long upTo = Limits.CREDIT_BYTES;
  private String refusal = "";

  /** The busy federates that it has sent to. It gets no credit while one of them holds it up. */
  final Set<Account> waitsFor = new LinkedHashSet<>();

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
      if (isFull() && !flow.isPaid() && isQueued(packet.frame())) {
        unpaid += packet.weight();
      }
    }
  }

  /** Whether a frame may wait for a callback, rather than take effect as it arrives. */
  private static boolean isQueued(Frame frame) {
    return frame.getCall() == 0
        && switch (frame.getKindCase()) {
          case CONTROL, TIME, CREDIT, SAVE, RESTORE, MANAGEMENT -> false;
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

  // As a receiver

  void hear(Backlog report) {
    if (report.getReceived() < backlog.getReceived() || report.getReceived() > sent) {
      throw new IllegalArgumentException("a federate claims to have received what it was not sent");
    }
    if (report.getTook() || (!report.getBehind() && report.getReceived() > backlog.getReceived())) {
      stuck = Duration.ZERO;
    }
    if (report.getEased() || report.getFull() == 0) {
      idle = Duration.ZERO;
    }
    unpaid = Math.min(unpaid, report.getExcess());
    backlog = report;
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
    return isUnread() || (backlog.getBehind() && !(backlog.getSending() && !waitsFor.isEmpty()));
  }

  boolean holdsUp() {
    return isSlow() || isFull();
  }

  private boolean refuses() {
    return isFull() && !isSlow() && idle.compareTo(GRACE) >= 0;
  }

  /** Notes that time has passed, and returns the reason if it is now to be evicted. */
  @Nullable String tick(Duration passed, boolean awaited) {
    idle = isFull() ? idle.plus(passed) : Duration.ZERO;
    // A backlog that neither grows nor stalls anyone does no harm.
    stuck =
        !isSlow() ? Duration.ZERO : awaited || sent > sentByLastTick ? stuck.plus(passed) : stuck;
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
    return waitsFor.stream().map(receiver -> receiver.holder.name()).collect(Collectors.toSet());
  }

  /** Returns whether it is time for more credit. */
  boolean spend(int weight) {
    spent += weight;
    // A call that starts with any credit may send a whole message, in several frames.
    if (spent - upTo > limits().frameBytes() + 16L * Limits.CREDIT_BYTES) {
      throw new IllegalArgumentException("a federate goes on sending without credit");
    }
    return upTo - spent < Limits.CREDIT_BYTES * 3 / 4;
  }

  /** Renews its credit if nobody holds it up, and says whether it did. */
  boolean review() {
    waitsFor.removeIf(receiver -> !receiver.holdsUp());
    if (waitsFor.isEmpty()) {
      tell(spent + Limits.CREDIT_BYTES, "");
    } else {
      tell(
          upTo,
          waitsFor.stream().filter(Account::refuses).findFirst().map(Account::whyFull).orElse(""));
    }
    return waitsFor.isEmpty();
  }

  private String whyFull() {
    return "over "
        + backlog.getFull()
        + " bytes of messages wait for federate "
        + Text.quote(holder.name())
        + ", which is the limit, and it cannot take them until "
        + (backlog.getSending()
            ? "its own send has returned"
            : "its time advances or its save or restore ends")
        + "; let it catch up, or raise the daemon's --max-waiting and that federate's heap";
  }

  private void tell(long newUpTo, String newRefusal) {
    if (newUpTo != upTo || !newRefusal.equals(refusal)) {
      upTo = newUpTo;
      refusal = newRefusal;
      send(Frame.newBuilder().setCredit(Credit.newBuilder().setUpTo(upTo).setRefusal(refusal)));
    }
  }
}
