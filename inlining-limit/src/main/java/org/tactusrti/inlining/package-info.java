/** A step of the build. Nothing here is in the product. */
@NullMarked
package org.tactusrti.inlining;

import org.jspecify.annotations.NullMarked;
