/**
 * A federate's part in saving and restoring its federation, and the form of its state in a save.
 */
@NullMarked
package org.tactusrti.lrccore.save;

import org.jspecify.annotations.NullMarked;
