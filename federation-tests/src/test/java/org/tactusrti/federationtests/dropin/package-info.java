/** The drop-in jar in the places where programs put it, and the programs that put it there. */
package org.tactusrti.federationtests.dropin;
