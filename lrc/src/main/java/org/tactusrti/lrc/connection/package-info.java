/** Where the RTI is, calls over a link to the daemon or a FedExec, and back-pressure. */
@NullMarked
package org.tactusrti.lrc.connection;

import org.jspecify.annotations.NullMarked;
