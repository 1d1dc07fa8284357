/**
 * Turns the values that ports carry into the standard's encodings and back, going by their declared
 * Java types. Knows nothing of models or of a running RTI.
 */
@NullMarked
package org.tactusrti.devsfederate.codec;

import org.jspecify.annotations.NullMarked;
