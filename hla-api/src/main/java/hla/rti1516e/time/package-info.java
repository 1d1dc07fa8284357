/** The interfaces of the two time types that every RTI offers: one on doubles and one on longs. */
@NullMarked
package hla.rti1516e.time;

import org.jspecify.annotations.NullMarked;
