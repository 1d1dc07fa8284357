/**
 * One federation's shared state and routing, a package per service group. {@link FedExec} takes
 * frames and sends frames; it has no socket, thread or clock, and one thread makes all its calls.
 */
@NullMarked
package org.tactusrti.fedexec;

import org.jspecify.annotations.NullMarked;
