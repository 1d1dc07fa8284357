/**
 * Runs a DEVS model beside plain HLA federates, with its ports mapped to the interactions and
 * attributes of their FOM. {@link MappedFederate} is the way in. In logical time the calling thread
 * does all the work; a {@link RealTimeFederate} has two of its own.
 */
@NullMarked
package org.tactusrti.devsfederate.mapping;

import org.jspecify.annotations.NullMarked;
