/**
 * Runs examples for {@code tactus demo}. A {@link org.tactusrti.cli.demo.Demo} names an example's
 * federates and reads its results; the rest starts the processes, merges what they print and sees
 * that none outlives the command. {@code tactus run} and {@code tactus bench galt} run their
 * federates the same way.
 */
@NullMarked
package org.tactusrti.cli.demo;

import org.jspecify.annotations.NullMarked;
