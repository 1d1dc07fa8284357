/**
 * An LRC's saved state on its way to or from the FedExec. Neither end holds the whole of it in
 * encoded form. It travels as pieces, which are messages that merge to the state, and a piece that
 * is too large for one frame travels as several parts.
 */
@NullMarked
package org.tactusrti.wire.piece;

import org.jspecify.annotations.NullMarked;
