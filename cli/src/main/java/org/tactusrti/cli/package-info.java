/**
 * The {@code tactus} command: a class for each subcommand, which reads arguments, calls another
 * module and reports through {@link org.tactusrti.cli.Terminal}. Only this package configures
 * logging or ends the JVM.
 */
@NullMarked
package org.tactusrti.cli;

import org.jspecify.annotations.NullMarked;
