/**
 * Links over Netty: TCP for reliable frames, UDP for best-effort ones. All sockets and I/O threads
 * of Tactus are here.
 */
@NullMarked
package org.tactusrti.wire.net;

import org.jspecify.annotations.NullMarked;
