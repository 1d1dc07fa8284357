/**
 * The standard's two logical time types, {@code HLAfloat64Time} and {@code HLAinteger64Time}, found
 * through {@link java.util.ServiceLoader}. A time or interval may hold any number, so that the
 * service it is passed to can refuse it with the standard's exception. Uses only the standard API.
 */
@NullMarked
package org.tactusrti.time.types;

import org.jspecify.annotations.NullMarked;
