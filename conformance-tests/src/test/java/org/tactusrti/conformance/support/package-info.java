/** Support services (clause 10), and the settings of a federate. */
@NullMarked
package org.tactusrti.conformance.support;

import org.jspecify.annotations.NullMarked;
