/**
 * The local RTI component. Federates reach it only through {@code hla.rti1516e}. This package holds
 * the ambassador, as a table of contents, and the states of connection and membership; each service
 * group has a package below it. Sockets and waiting are the {@code Transport}'s.
 */
@NullMarked
package org.tactusrti.lrc;

import org.jspecify.annotations.NullMarked;
