/**
 * The checkers of those runs. They see only what federates called and were told, and share no code
 * with the RTI.
 */
@NullMarked
package org.tactusrti.conformance.simulation.check;

import org.jspecify.annotations.NullMarked;
