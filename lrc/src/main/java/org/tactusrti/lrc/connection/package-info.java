/** Where the RTI is, and calls over a link to the daemon or a FedExec. */
@NullMarked
package org.tactusrti.lrc.connection;

import org.jspecify.annotations.NullMarked;
