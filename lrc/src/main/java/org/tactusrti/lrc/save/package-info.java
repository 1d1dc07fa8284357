/** A federate's part in saving and restoring its federation. */
@NullMarked
package org.tactusrti.lrc.save;

import org.jspecify.annotations.NullMarked;
