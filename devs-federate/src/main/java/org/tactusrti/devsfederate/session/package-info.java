/**
 * Joining a federation, waiting in it and leaving it, for every kind of DEVS federate. The RTI
 * ambassador and the clock are given from outside; nothing here opens a socket or starts a thread.
 */
@NullMarked
package org.tactusrti.devsfederate.session;

import org.jspecify.annotations.NullMarked;
