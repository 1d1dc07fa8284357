/**
 * Federates that tests run as processes on the drop-in jar. Each takes the RTI's address as its
 * first argument, prints what happened, and waits for a line of input where a test sets the pace.
 */
package org.tactusrti.federationtests.program;
