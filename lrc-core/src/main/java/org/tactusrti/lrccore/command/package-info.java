/** The commands that the core takes: a record for each service, or for services of one shape. */
@NullMarked
package org.tactusrti.lrccore.command;

import org.jspecify.annotations.NullMarked;
