/** Data distribution management (clause 9). */
@NullMarked
package org.tactusrti.conformance.ddm;

import org.jspecify.annotations.NullMarked;
