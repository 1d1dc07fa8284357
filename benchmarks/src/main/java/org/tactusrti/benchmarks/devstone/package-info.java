/**
 * DEVStone, the synthetic benchmark of DEVS simulators, with no work in a transition. Its models
 * use only what any modeller can.
 */
@NullMarked
package org.tactusrti.benchmarks.devstone;

import org.jspecify.annotations.NullMarked;
