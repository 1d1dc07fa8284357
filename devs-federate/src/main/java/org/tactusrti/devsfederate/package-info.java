/**
 * Runs one DEVS model across federates, with the trace of the sequential run. A {@link Plan} says
 * what runs where; each of its federates is a {@link DevsFederate}; the {@link Synchronizer} starts
 * them together and {@link Eos} ends the run. All speak only the standard API.
 */
@NullMarked
package org.tactusrti.devsfederate;

import org.jspecify.annotations.NullMarked;
