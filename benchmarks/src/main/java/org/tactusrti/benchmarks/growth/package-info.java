/** Runs jobs in bulk at two sizes, to find work that grows faster than its input. */
@NullMarked
package org.tactusrti.benchmarks.growth;

import org.jspecify.annotations.NullMarked;
