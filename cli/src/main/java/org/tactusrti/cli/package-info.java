/**
 * The {@code tactus} command: its entry point, and the subcommands for a daemon and for object
 * models. The others are in {@code run}, {@code demo} and {@code bench}. No package uses this one,
 * and no class in any of them is supported API.
 */
@NullMarked
package org.tactusrti.cli;

import org.jspecify.annotations.NullMarked;
