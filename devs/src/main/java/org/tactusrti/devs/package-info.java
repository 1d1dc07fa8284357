/**
 * Parallel DEVS: {@link Atomic} and {@link Coupled} models with typed ports, and the {@link
 * Simulator} that runs them. {@code UndoLog}, {@code Snapshot} and the savers let it undo rounds.
 * Nothing here knows of HLA, threads or the wall clock.
 */
@NullMarked
package org.tactusrti.devs;

import org.jspecify.annotations.NullMarked;
