/** Object management (clause 6). */
@NullMarked
package org.tactusrti.conformance.object;

import org.jspecify.annotations.NullMarked;
