/** The queue of what a federate has yet to be told, and the order in which it is told. */
@NullMarked
package org.tactusrti.lrccore.callback;

import org.jspecify.annotations.NullMarked;
