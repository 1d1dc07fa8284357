/**
 * A class name that stands in regions which programs have serialized. The package belongs to the
 * LRC, and the drop-in jar does not relocate it.
 */
@NullMarked
package org.tactusrti.objectmodel.region;

import org.jspecify.annotations.NullMarked;
