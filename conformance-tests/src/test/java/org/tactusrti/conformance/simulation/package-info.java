/** Seeded runs in which random federates call the services of every group. */
@NullMarked
package org.tactusrti.conformance.simulation;

import org.jspecify.annotations.NullMarked;
