/** Which model runs in which federate, and the file that says so. Knows nothing of HLA. */
@NullMarked
package org.tactusrti.devsfederate.placement;

import org.jspecify.annotations.NullMarked;
