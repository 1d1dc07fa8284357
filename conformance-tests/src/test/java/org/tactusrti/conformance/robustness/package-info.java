/** Malformed frames, limits on memory, and how the work grows with the size of a federation. */
@NullMarked
package org.tactusrti.conformance.robustness;

import org.jspecify.annotations.NullMarked;
