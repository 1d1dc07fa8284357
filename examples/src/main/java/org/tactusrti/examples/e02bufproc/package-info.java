/**
 * Example 2: BUF-PROC, a single-server queue whose parts are written in two world views.
 *
 * <p>Start at {@link org.tactusrti.examples.e02bufproc.BufProc}. The generator, the buffer and the
 * transducer are DEVS models, and the processor is a process as in CSIM. None of them knows of HLA:
 * {@code BufProc.placement} alone says which federate each runs in.
 */
@NullMarked
package org.tactusrti.examples.e02bufproc;

import org.jspecify.annotations.NullMarked;
