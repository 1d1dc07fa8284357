/** What the core tells its adapter: the replies to commands, and the standard's callbacks. */
@NullMarked
package org.tactusrti.lrccore.event;

import org.jspecify.annotations.NullMarked;
