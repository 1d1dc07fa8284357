/** Where a run's events go: to a file, or into a digest by which runs are compared. */
@NullMarked
package org.tactusrti.devs.trace;

import org.jspecify.annotations.NullMarked;
