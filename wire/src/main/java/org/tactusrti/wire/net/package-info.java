/**
 * Real links, on {@code java.nio}: TCP for reliable frames, UDP for best-effort ones, TLS, a pair
 * of buffers where both ends are in one JVM, and the threads that serve them. {@link
 * org.tactusrti.wire.net.Client} is a federate's end and {@link org.tactusrti.wire.net.RtiServer}
 * the RTI's. {@link org.tactusrti.wire.net.PeerConnector} links one federate to another, by shared
 * memory on one host and by TCP otherwise.
 *
 * <p>Every step of a federation passes through this package before the JIT has compiled it. So the
 * classes on that path use plain arrays and few methods, and those for TLS, UDP, direct links and
 * full sockets are loaded only when they are needed.
 */
@NullMarked
package org.tactusrti.wire.net;

import org.jspecify.annotations.NullMarked;
