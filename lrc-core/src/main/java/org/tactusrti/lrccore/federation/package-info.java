/** Federation management in the LRC: executions, fellow members and synchronization points. */
@NullMarked
package org.tactusrti.lrccore.federation;

import org.jspecify.annotations.NullMarked;
