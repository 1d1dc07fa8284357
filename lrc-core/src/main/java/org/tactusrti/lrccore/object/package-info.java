/** Object management in the LRC: known instances, their names, and messages sent and received. */
@NullMarked
package org.tactusrti.lrccore.object;

import org.jspecify.annotations.NullMarked;
