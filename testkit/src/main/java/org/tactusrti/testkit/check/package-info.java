/**
 * The judges of a simulation, which are not supported API. Each sees only what federates called and
 * were told, works in plain names and numbers, and shares no code with the product.
 */
@NullMarked
package org.tactusrti.testkit.check;

import org.jspecify.annotations.NullMarked;
