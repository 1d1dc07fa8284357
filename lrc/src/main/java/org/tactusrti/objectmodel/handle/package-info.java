/**
 * The standard's handles, the collections of them, and their factories. A handle is a number with a
 * kind: handles of different kinds are never equal. Collections iterate in insertion order, so that
 * a run repeats.
 *
 * <p>Programs serialize these classes, for example into their own saves. So the package and the
 * classes keep their names, although they belong to the LRC, and the drop-in jar does not relocate
 * them.
 */
@NullMarked
package org.tactusrti.objectmodel.handle;

import org.jspecify.annotations.NullMarked;
