/** Frames to and from the daemon and the FedExec: requests, back-pressure and the memory budget. */
@NullMarked
package org.tactusrti.lrccore.channel;

import org.jspecify.annotations.NullMarked;
