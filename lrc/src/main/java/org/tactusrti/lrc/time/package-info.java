/** The retraction handle. Programs serialize it, so its package and class name are fixed. */
@NullMarked
package org.tactusrti.lrc.time;

import org.jspecify.annotations.NullMarked;
