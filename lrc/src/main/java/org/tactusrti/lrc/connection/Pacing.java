package org.tactusrti.lrc.connection;

import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.function.LongSupplier;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.proto.Backlog;
import org.tactusrti.wire.proto.Credit;
import org.tactusrti.wire.proto.Frame;

/** A member's side of back-pressure: it waits for credit to send, and reports how it keeps up. */
public final class Pacing {
  /** The weight of what a federate has yet to be told. */
  public interface Queues {
    long waiting();

    /** The part that it would be told if it evoked now. */
    long takeable();

    /** The part that waits for a grant or an advance. */
    long held();
  }

  private static final int REPORT_BYTES = 256 << 10;
  private static final long PROGRESS_NANOS = 100_000_000;

  /** A federate that takes no callback for this long, while a send waits, is stalled. */
  private static final long STALL_NANOS = 500_000_000;

  /** How far callbacks may send beyond the credit, so that other threads cannot starve them. */
  private static final int CALLBACK_RESERVE = Limits.CREDIT_BYTES;

  private static final long NOT_OVERDRAWN = -1;

  private final Line line;
  private final Queues queues;
  private final LongSupplier clock;

  /**
   * With this much waiting, sends to this federate are refused; with a quarter takeable, slowed.
   */
  private final long limit;

  private Credit credit = Credit.newBuilder().setUpTo(Limits.CREDIT_BYTES).build();
  private int waitingSenders;
  private boolean callbackWaits;

  /** Whether another thread has lately taken callbacks while a send was waiting. */
  private boolean takesWhileSending;

  /** What had been spent when the credit ran out. The last message may have gone far past it. */
  private long overdrawnAt = NOT_OVERDRAWN;

  private Backlog reported = Backlog.getDefaultInstance();
  private long reportedAt;
  private long lastWaiting;
  private long lastHeld;
  private long taken;
  private long reportedTaken;
  private boolean eased;

  public Pacing(Line line, Queues queues, LongSupplier clock) {
    this.line = line;
    this.queues = queues;
    this.clock = clock;
    this.limit = Math.min(line.limits().waitingBytes(), Runtime.getRuntime().maxMemory() / 3);
  }

  public void hear(Credit news) {
    credit = news;
  }

  /**
   * Returns when there is credit, or when the membership has ended.
   *
   * @throws RTIinternalError if the FedExec refuses, or the thread is interrupted
   */
  public void awaitCredit(boolean inCallback) throws RTIinternalError {
    if (line.spent() < credit.getUpTo()) {
      overdrawnAt = NOT_OVERDRAWN;
      return;
    }
    if (overdrawnAt == NOT_OVERDRAWN) {
      overdrawnAt = line.spent();
    }
    if (line.isReceiving() || hasCredit(inCallback)) {
      return;
    }
    waitingSenders++;
    callbackWaits |= inCallback;
    try {
      look();
      if (isRefused() || line.isInterrupted()) {
        // Credit may be on its way.
        var unused = line.ask(Frames.done());
      }
      waitForCredit(inCallback);
    } catch (NotConnected e) {
      // The service's own checks tell whether that was a loss or a resignation.
    } finally {
      waitingSenders--;
      callbackWaits &= !inCallback;
    }
  }

  private void waitForCredit(boolean inCallback) throws NotConnected, RTIinternalError {
    while (!hasCredit(inCallback)) {
      if (isRefused()) {
        throw new RTIinternalError("nothing was sent: " + credit.getRefusal());
      }
      if (line.isInterrupted()) {
        throw new RTIinternalError(
            "nothing was sent: the thread was interrupted while it waited for a receiver to catch"
                + " up; call again to send");
      }
      boolean taking = takesWhileSending;
      long takenBefore = taken;
      boolean woken =
          line.awaitInterruptibly(
              () -> hasCredit(inCallback) || isRefused() || takesWhileSending != taking,
              taking ? STALL_NANOS : Long.MAX_VALUE);
      if (!woken && taken == takenBefore && !callbackWaits) {
        takesWhileSending = false;
        look();
      }
    }
  }

  private boolean hasCredit(boolean inCallback) {
    long upTo = credit.getUpTo();
    if (inCallback) {
      upTo = Math.max(upTo, overdrawnAt) + CALLBACK_RESERVE;
    }
    if (inCallback || !(takesWhileSending || callbackWaits)) {
      upTo = Math.max(upTo, credit.getStalledUpTo());
    }
    return line.spent() < upTo;
  }

  /** Whether a send keeps this federate from taking callbacks. */
  private boolean isStalled() {
    return callbackWaits || (waitingSenders > 0 && !takesWhileSending);
  }

  private boolean isRefused() {
    return !credit.getRefusal().isEmpty();
  }

  public boolean isSlowed() {
    return waitingSenders > 0;
  }

  public boolean isBehind() {
    return reported.getBehind() || reported.getFull() != 0;
  }

  /** Nothing slows best-effort messages, so they are dropped before they slow anyone else. */
  public boolean hasRoomForBestEffort() {
    return queues.waiting() < limit / 8;
  }

  /** Reports whatever has changed. */
  public void look() {
    long waiting = queues.waiting();
    long held = queues.held();
    if (waiting < lastWaiting) {
      taken += lastWaiting - waiting;
      takesWhileSending |= waitingSenders > 0;
    }
    eased |= held < lastHeld || (waiting < lastWaiting && reported.getBehind());
    lastWaiting = waiting;
    lastHeld = held;

    long slowFrom = reported.getBehind() ? limit / 4 - limit / 16 : limit / 4;
    boolean behind = waiting > slowFrom && queues.takeable() > slowFrom;
    long full = waiting > limit ? limit : 0;
    boolean busy = behind || full != 0;
    boolean stalled = busy && isStalled();
    long newlyTaken = taken - reportedTaken;
    if (line.received() - reported.getReceived() >= REPORT_BYTES
        || behind != reported.getBehind()
        || full != reported.getFull()
        || stalled != reported.getStalled()
        || (busy && newlyTaken >= REPORT_BYTES)
        || (busy && newlyTaken > 0 && clock.getAsLong() - reportedAt >= PROGRESS_NANOS)) {
      reported =
          Backlog.newBuilder()
              .setReceived(line.received())
              .setBehind(behind)
              .setFull(full)
              .setExcess(Math.max(0, waiting - limit))
              .setStalled(stalled)
              .setTaken(newlyTaken)
              .setEased(eased)
              .build();
      reportedAt = clock.getAsLong();
      reportedTaken = taken;
      eased = false;
      line.send(Frame.newBuilder().setBacklog(reported));
    }
  }
}
