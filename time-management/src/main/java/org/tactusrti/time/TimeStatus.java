package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Stance;

/**
 * A federate's state in time, as an operator's status shows it.
 *
 * @param advance its pending request, if any, which is for the time {@code requested}
 * @param grants how many grants it has had
 */
public record TimeStatus<T extends LogicalTime<T, ?>>(
    T time,
    Stance<T> stance,
    @Nullable Advance advance,
    @Nullable T requested,
    boolean becomingRegulator,
    boolean becomingConstrained,
    long grants) {}
