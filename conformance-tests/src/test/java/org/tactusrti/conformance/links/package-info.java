/**
 * Direct links between federates, which must change nothing that a federate can see. Each story
 * also shows which way its messages went.
 */
@NullMarked
package org.tactusrti.conformance.links;

import org.jspecify.annotations.NullMarked;
