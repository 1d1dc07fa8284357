/**
 * Event scheduling, activity scanning and process interaction, each converted to an atomic model.
 * Processes run on threads, but only ever one at a time and only within a transition, so nothing
 * here needs a lock.
 */
@NullMarked
package org.tactusrti.devs.worldview;

import org.jspecify.annotations.NullMarked;
