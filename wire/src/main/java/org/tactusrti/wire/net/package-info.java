/**
 * Links over Netty: TCP for reliable frames, UDP for best-effort ones, and the threads that serve
 * them. No other package knows Netty.
 */
@NullMarked
package org.tactusrti.wire.net;

import org.jspecify.annotations.NullMarked;
