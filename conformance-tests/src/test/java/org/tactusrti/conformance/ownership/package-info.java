/** Ownership management (clause 7). */
@NullMarked
package org.tactusrti.conformance.ownership;

import org.jspecify.annotations.NullMarked;
