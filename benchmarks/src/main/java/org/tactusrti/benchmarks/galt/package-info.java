/**
 * The time from a time advance request to its grant, under each GALT algorithm. An {@link
 * org.tactusrti.benchmarks.galt.Experiment} lists the points, a {@link
 * org.tactusrti.benchmarks.galt.GaltFederate} in each process works through them, and {@link
 * org.tactusrti.benchmarks.galt.Measurements} pools what they print. The caller supplies the daemon
 * and the processes.
 */
@NullMarked
package org.tactusrti.benchmarks.galt;

import org.jspecify.annotations.NullMarked;
