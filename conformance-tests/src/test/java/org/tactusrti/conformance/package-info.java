/**
 * The services of the standard as stories, with a package for each service group. They run the LRC
 * and FedExec cores that ship on the simulated network of {@code testkit}.
 */
@NullMarked
package org.tactusrti.conformance;

import org.jspecify.annotations.NullMarked;
