/**
 * The encoders of IEEE 1516.2, reached through {@link org.tactusrti.lrc.encoding.StandardEncoders}.
 * Uses only the standard API.
 *
 * <p>Padding is zeros, and only ever comes before an element, to bring it to its boundary. So
 * nothing trails a record, an array, the count of an empty array, or a discriminant without an
 * alternative. Decoding ignores what the padding holds, and any bytes after the value.
 */
@NullMarked
package org.tactusrti.lrc.encoding;

import org.jspecify.annotations.NullMarked;
