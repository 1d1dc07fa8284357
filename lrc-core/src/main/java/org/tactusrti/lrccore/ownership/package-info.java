/** Ownership management, as one federate takes part in it. */
@NullMarked
package org.tactusrti.lrccore.ownership;

import org.jspecify.annotations.NullMarked;
