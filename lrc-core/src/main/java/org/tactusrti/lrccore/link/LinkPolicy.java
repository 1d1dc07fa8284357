package org.tactusrti.lrccore.link;

import org.tactusrti.lrccore.service.HostSystem;
import org.tactusrti.wire.Limits;

/**
 * Decides whether a direct link is worth using, from this federate's own traffic.
 *
 * <p>Making a link, and compiling its code, costs both ends a few tenths of a second. A message
 * that is waited for gains tens of microseconds by it, and one in a burst under a microsecond. So a
 * federate that sends little, or only one short burst, makes none. In lock step the FedExec writes
 * a receiver's messages with its grant, which wakes it once, where links wake it once for each
 * sender. And each change between the two ways costs a report and a mark.
 */
final class LinkPolicy {
  /** The weight per grant from which a federate that advances its time is better off on links. */
  private static final long LEAST_STEP_WEIGHT = 32 << 10;

  /** No link is asked for before this many messages, or this weight. */
  private static final int FIRST_MESSAGES = 200;

  private static final long FIRST_WEIGHT = Limits.MIB;

  /** After that, one is asked for once this many messages have each followed a received one. */
  private static final int FIRST_REPLIES = 100;

  /** Or else once the federate has gone on sending for this long, or has sent this weight. */
  private static final long SUSTAINED_NANOS = 2_000_000_000L;

  private static final long SUSTAINED_WEIGHT = 256L * Limits.MIB;

  /** The clock is read once for each such weight. */
  private static final long CLOCK_WEIGHT = 16 << 10;

  /** How many messages in a row repay a change of way. */
  private static final int LEAST_RUN = 8;

  private final HostSystem clock;
  private final boolean declines;
  private final boolean eager;
  private long stepWeight;
  private long lastStepWeight;
  private long messages;
  private long weight;
  private int replies;
  private boolean hasReceived;

  /** When the federate had sent enough for a link, and at what weight the clock is next read. */
  private long enoughAt;

  private long nextReading;
  private boolean repaid;

  /**
   * How many messages there have been since the last other frame, and how many had a direct route.
   */
  private int sinceOtherFrame;

  private int routed;

  LinkPolicy(LinkChoice choice, HostSystem clock) {
    this.clock = clock;
    declines = choice == LinkChoice.HUB;
    eager = choice == LinkChoice.DIRECT;
  }

  /** Whether this federate's own messages never take a link. */
  boolean declines() {
    return declines;
  }

  void received() {
    hasReceived = true;
  }

  void granted() {
    lastStepWeight = stepWeight;
    stepWeight = 0;
  }

  /** The federate has sent a frame that voids its lease. */
  void otherFrameSent() {
    sinceOtherFrame = 0;
    routed = 0;
  }

  /** Notes an update or an interaction, and says whether its route is worth looking up. */
  boolean considers(int messageWeight) {
    stepWeight += messageWeight;
    if (declines || (stepWeight < LEAST_STEP_WEIGHT && lastStepWeight < LEAST_STEP_WEIGHT)) {
      return eager;
    }
    repaid = repaid || repays(messageWeight);
    sinceOtherFrame += sinceOtherFrame < LEAST_RUN ? 1 : 0;
    return eager || (sinceOtherFrame == LEAST_RUN && repaid);
  }

  private boolean repays(int messageWeight) {
    messages++;
    weight += messageWeight;
    replies += hasReceived ? 1 : 0;
    hasReceived = false;
    if (messages < FIRST_MESSAGES && weight < FIRST_WEIGHT) {
      return false;
    }
    if (replies >= FIRST_REPLIES || weight >= SUSTAINED_WEIGHT) {
      return true;
    }
    if (weight < nextReading) {
      return false;
    }
    long now = clock.nanoTime();
    enoughAt = nextReading == 0 ? now : enoughAt;
    nextReading = weight + CLOCK_WEIGHT;
    return now - enoughAt >= SUSTAINED_NANOS;
  }

  /** Notes whether the message has a direct route, and says whether it is to take that. */
  boolean takes(boolean hasRoute) {
    routed = hasRoute ? Math.min(routed + 1, LEAST_RUN) : 0;
    return hasRoute && (eager || routed == LEAST_RUN);
  }
}
