/** Where the RTI is and how to connect to it, from the local settings and the environment. */
@NullMarked
package org.tactusrti.lrc.connection;

import org.jspecify.annotations.NullMarked;
