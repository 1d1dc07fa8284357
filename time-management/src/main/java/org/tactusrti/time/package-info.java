/**
 * Time management: regulation, constraint, the advance services and the timestamp queue. {@link
 * FederateTime} runs in each federate's local RTI component (LRC) and {@link Timekeeper} in the
 * FedExec. They talk to each other in signals, and neither knows a socket, a thread or a clock.
 * {@link Plugins} finds a federation's GALT algorithm, and {@link TimeType} its time type. Of the
 * standard's API, this package uses only logical times, intervals and their factories.
 *
 * <p>GALT, the greatest available logical time, is the bound below which no further message can
 * reach a federate. A regulator's <em>floor</em> is the earliest timestamp that it may still send.
 * A constrained federate's <em>position</em> is the bound that its grants and deliveries have
 * passed. A federate's <em>stance</em> is what its GALT algorithm is told of it.
 */
@NullMarked
package org.tactusrti.time;

import org.jspecify.annotations.NullMarked;
