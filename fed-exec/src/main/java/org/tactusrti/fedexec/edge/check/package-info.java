/**
 * Checks what a member sends, before anything is changed or forwarded. What no honest LRC sends is
 * an {@link java.lang.IllegalArgumentException}, which ends that member's link. What an honest one
 * can send across a divestiture, a delete or a restore passes, and the services ignore it.
 */
@NullMarked
package org.tactusrti.fedexec.edge.check;

import org.jspecify.annotations.NullMarked;
