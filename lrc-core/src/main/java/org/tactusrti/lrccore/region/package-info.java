/** Data distribution management: this federate's regions, and the checks on their use. */
@NullMarked
package org.tactusrti.lrccore.region;

import org.jspecify.annotations.NullMarked;
