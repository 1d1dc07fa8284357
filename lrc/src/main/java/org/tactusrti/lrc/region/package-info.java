/** The handles of regions. Programs serialize them, so their package and class names are fixed. */
@NullMarked
package org.tactusrti.lrc.region;

import org.jspecify.annotations.NullMarked;
