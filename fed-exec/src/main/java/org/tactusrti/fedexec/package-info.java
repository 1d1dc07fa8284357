/**
 * One federation's shared state. {@link FedExecCore} is a function of a stream of {@link
 * FedExecInput}s, and {@link FedExec} connects one to a process. Neither has a socket, a thread or
 * a clock, and one thread makes all their calls. Only this package, {@code edge} and {@code save}
 * see Protocol Buffers messages; the service groups speak their own types.
 */
@NullMarked
package org.tactusrti.fedexec;

import org.jspecify.annotations.NullMarked;
