/**
 * One federation's service groups put together, and the memory that they take. Nothing here reads
 * or builds a Protocol Buffers message.
 */
@NullMarked
package org.tactusrti.fedexec.state;

import org.jspecify.annotations.NullMarked;
