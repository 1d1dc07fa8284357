/**
 * What every subcommand is made of. It reads its options, calls another module, and reports one
 * result through a {@link org.tactusrti.cli.command.Terminal}. This package knows no particular
 * subcommand.
 */
@NullMarked
package org.tactusrti.cli.command;

import org.jspecify.annotations.NullMarked;
