/** Federation management in the LRC: executions, fellow members and synchronization points. */
@NullMarked
package org.tactusrti.lrc.federation;

import org.jspecify.annotations.NullMarked;
