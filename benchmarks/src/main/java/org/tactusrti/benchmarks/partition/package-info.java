/** How well and how fast models are cut into partitions. */
@NullMarked
package org.tactusrti.benchmarks.partition;

import org.jspecify.annotations.NullMarked;
