/** A federate's part in saving and restoring its federation. */
@NullMarked
package org.tactusrti.lrccore.save;

import org.jspecify.annotations.NullMarked;
