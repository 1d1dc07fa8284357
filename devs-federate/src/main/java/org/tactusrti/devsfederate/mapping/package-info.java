/**
 * Runs a DEVS model beside plain HLA federates, with its ports mapped to the interactions and
 * attributes of their FOM. {@link MappedFederate} is the way in. One thread does all the work.
 */
@NullMarked
package org.tactusrti.devsfederate.mapping;

import org.jspecify.annotations.NullMarked;
