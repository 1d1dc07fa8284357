/**
 * The standard's handles, the collections of them, and their factories. A handle is a number with a
 * kind: handles of different kinds are never equal. Collections iterate in insertion order, so that
 * a run repeats. Uses only the standard API.
 */
@NullMarked
package org.tactusrti.objectmodel.handle;

import org.jspecify.annotations.NullMarked;
