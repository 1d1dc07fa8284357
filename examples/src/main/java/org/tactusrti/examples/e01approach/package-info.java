/**
 * Example 1: two aircraft approach one runway, and a tower decides who lands first.
 *
 * <p>An {@link org.tactusrti.examples.e01approach.Aircraft} moves in fixed steps, with time advance
 * requests. The {@link org.tactusrti.examples.e01approach.Tower} acts only when something happens,
 * with next message requests. Both use nothing but {@code hla.rti1516e}.
 */
@NullMarked
package org.tactusrti.examples.e01approach;

import org.jspecify.annotations.NullMarked;
