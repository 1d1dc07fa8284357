/**
 * Superdense time as a standard logical time type. A daemon loads it as a plug-in, so it uses
 * nothing but the standard API.
 */
@NullMarked
package org.tactusrti.devsfederate.time;

import org.jspecify.annotations.NullMarked;
