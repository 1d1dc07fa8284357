/** Time management (clause 8), under each GALT algorithm. */
@NullMarked
package org.tactusrti.conformance.time;

import org.jspecify.annotations.NullMarked;
