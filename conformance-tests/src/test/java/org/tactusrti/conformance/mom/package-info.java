/** The management object model (clause 11). */
@NullMarked
package org.tactusrti.conformance.mom;

import org.jspecify.annotations.NullMarked;
