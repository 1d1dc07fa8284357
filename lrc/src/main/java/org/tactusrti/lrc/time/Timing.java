package org.tactusrti.lrc.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.OrderType;
import org.jspecify.annotations.Nullable;

/**
 * What a received message's callback says about its time.
 *
 * @param time null if it was sent without one
 * @param retraction null unless it was sent in timestamp order
 * @param flushed whether a flush queue request delivers it in timestamp order
 */
public record Timing(
    OrderType sent,
    OrderType received,
    @Nullable LogicalTime<?, ?> time,
    @Nullable MessageRetractionHandle retraction,
    boolean flushed) {
  static final Timing NONE = new Timing(OrderType.RECEIVE, OrderType.RECEIVE, null, null, false);
}
