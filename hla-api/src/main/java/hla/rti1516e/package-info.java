/** The Java interface of IEEE 1516.1-2010. The names and signatures are the standard's. */
@NullMarked
package hla.rti1516e;

import org.jspecify.annotations.NullMarked;
