/**
 * TIME: regulation, constraint, the advance services and the timestamp queue. {@link FederateTime}
 * runs in each LRC and {@link Timekeeper} in the FedExec. Both take calls and messages and give
 * back messages and events; neither knows a socket, a thread or a clock. {@link Plugins} finds a
 * federation's GALT algorithm, and {@link TimeType} its time type.
 */
@NullMarked
package org.tactusrti.time;

import org.jspecify.annotations.NullMarked;
