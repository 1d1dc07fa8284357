/** Latency, update rate and time-advance rate, beside the two floors that bare sockets set. */
@NullMarked
package org.tactusrti.benchmarks.rti;

import org.jspecify.annotations.NullMarked;
