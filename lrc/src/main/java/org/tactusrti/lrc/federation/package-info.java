/**
 * Federation management in the LRC: executions, fellow members, synchronization points, saves and
 * restores.
 */
@NullMarked
package org.tactusrti.lrc.federation;

import org.jspecify.annotations.NullMarked;
