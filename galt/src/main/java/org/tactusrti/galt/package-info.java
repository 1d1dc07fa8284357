/**
 * The GALT algorithms that come with Tactus. They use only the public interface that any other
 * algorithm does.
 */
@NullMarked
package org.tactusrti.galt;

import org.jspecify.annotations.NullMarked;
