/**
 * Makes a simulator that can only be called behave as a DEVS model, to be placed like any other.
 */
@NullMarked
package org.tactusrti.devsfederate.converter;

import org.jspecify.annotations.NullMarked;
