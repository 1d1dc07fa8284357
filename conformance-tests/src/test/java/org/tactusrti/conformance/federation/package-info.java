/** Federation management (clause 4), apart from save and restore. */
@NullMarked
package org.tactusrti.conformance.federation;

import org.jspecify.annotations.NullMarked;
