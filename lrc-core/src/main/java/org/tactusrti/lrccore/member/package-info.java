/** One connection to the RTI, its membership of a federation, and the state of that member. */
@NullMarked
package org.tactusrti.lrccore.member;

import org.jspecify.annotations.NullMarked;
