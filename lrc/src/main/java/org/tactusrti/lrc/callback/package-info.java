/** The order of callbacks, and their delivery in both callback models. */
@NullMarked
package org.tactusrti.lrc.callback;

import org.jspecify.annotations.NullMarked;
