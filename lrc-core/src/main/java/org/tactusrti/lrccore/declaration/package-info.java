/** Declaration management in the LRC: what this federate publishes and subscribes to. */
@NullMarked
package org.tactusrti.lrccore.declaration;

import org.jspecify.annotations.NullMarked;
