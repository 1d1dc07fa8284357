/**
 * A whole federation in one thread: the LRC and FedExec cores that ship, joined by a network that
 * delivers when told to. {@link SimulatedFederation} and {@link Actor} make a protocol test read as
 * a story, and {@link GaltContract} tests a GALT algorithm.
 */
@NullMarked
package org.tactusrti.testkit;

import org.jspecify.annotations.NullMarked;
