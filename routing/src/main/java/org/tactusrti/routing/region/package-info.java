/**
 * Regions, and the standard's rules for their overlap. The FedExec routes by them, and an LRC looks
 * again when a message has its turn.
 */
@NullMarked
package org.tactusrti.routing.region;

import org.jspecify.annotations.NullMarked;
