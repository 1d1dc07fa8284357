/**
 * Frames and the links that carry them, as the cores of LRC and FedExec see them, and the limits
 * and credentials of a link. Nothing here knows a socket: {@code org.tactusrti.wire.net} supplies
 * real links, and a simulated network can too.
 */
@NullMarked
package org.tactusrti.wire;

import org.jspecify.annotations.NullMarked;
