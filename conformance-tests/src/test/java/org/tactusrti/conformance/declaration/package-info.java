/** Declaration management (clause 5), and the advisories that follow from declarations. */
@NullMarked
package org.tactusrti.conformance.declaration;

import org.jspecify.annotations.NullMarked;
