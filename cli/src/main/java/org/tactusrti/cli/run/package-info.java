/**
 * Runs a DEVS model that is known by its class name, for {@code tactus run}, {@code tactus
 * partition} and the demos that are DEVS models. A {@link org.tactusrti.cli.run.Scenario} says what
 * to run, and runs it in this process; a {@link org.tactusrti.cli.run.FederatedRun} spreads one
 * over federates.
 */
@NullMarked
package org.tactusrti.cli.run;

import org.jspecify.annotations.NullMarked;
