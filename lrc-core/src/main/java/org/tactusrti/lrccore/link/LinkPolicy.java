package org.tactusrti.lrccore.link;

import org.tactusrti.wire.Limits;

/**
 * Decides whether a direct link is worth using, from this federate's own traffic.
 *
 * <p>Making a link costs both ends tens of milliseconds, so a federate that sends little makes
 * none. In lock step the FedExec writes a receiver's messages with its grant, which wakes it once,
 * where links wake it once for each sender. And each change between the two ways costs a report and
 * a mark.
 */
final class LinkPolicy {
  /** The weight per grant from which a federate that advances its time is better off on links. */
  private static final long LEAST_STEP_WEIGHT = 32 << 10;

  /** The first link is asked for after this many messages, or this weight. */
  private static final int FIRST_MESSAGES = 200;

  private static final long FIRST_WEIGHT = Limits.MIB;

  /** How many messages in a row repay a change of way. */
  private static final int LEAST_RUN = 8;

  private final boolean declines;
  private final boolean eager;
  private long stepWeight;
  private long lastStepWeight;
  private long messages;
  private long weight;

  /**
   * How many messages there have been since the last other frame, and how many had a direct route.
   */
  private int sinceOtherFrame;

  private int routed;

  LinkPolicy(LinkChoice choice) {
    declines = choice == LinkChoice.HUB;
    eager = choice == LinkChoice.DIRECT;
  }

  /** Whether this federate's own messages never take a link. */
  boolean declines() {
    return declines;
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
    messages++;
    weight += messageWeight;
    sinceOtherFrame += sinceOtherFrame < LEAST_RUN ? 1 : 0;
    return eager
        || (sinceOtherFrame == LEAST_RUN && (messages >= FIRST_MESSAGES || weight >= FIRST_WEIGHT));
  }

  /** Notes whether the message has a direct route, and says whether it is to take that. */
  boolean takes(boolean hasRoute) {
    routed = hasRoute ? Math.min(routed + 1, LEAST_RUN) : 0;
    return hasRoute && (eager || routed == LEAST_RUN);
  }
}
