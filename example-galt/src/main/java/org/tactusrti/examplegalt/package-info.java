/**
 * A GALT algorithm to copy from. It uses only {@code org.tactusrti.time.galt}, and Tactus knows of
 * it only through the file in its jar's {@code META-INF/services}.
 */
@NullMarked
package org.tactusrti.examplegalt;

import org.jspecify.annotations.NullMarked;
