/**
 * The management object model's agent in an LRC: it reports on its federate, and acts for it, in
 * the RTI's name.
 */
@NullMarked
package org.tactusrti.lrccore.mom;

import org.jspecify.annotations.NullMarked;
