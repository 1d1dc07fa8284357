/**
 * A federate's state and services. {@link org.tactusrti.lrccore.LrcCore} takes commands and frames,
 * and gives events and frames. It has no sockets, threads or clocks, never blocks, and knows no
 * edition of the API apart from logical time. Each service group has a package below this one.
 */
@NullMarked
package org.tactusrti.lrccore;

import org.jspecify.annotations.NullMarked;
