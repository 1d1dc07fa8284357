/**
 * Time management in the LRC: joins TIME to frames, handles and callbacks. The rules themselves are
 * in {@code org.tactusrti.time}.
 */
@NullMarked
package org.tactusrti.lrccore.time;

import org.jspecify.annotations.NullMarked;
