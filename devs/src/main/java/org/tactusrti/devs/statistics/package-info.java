/** Summaries of a run's output, and confidence intervals from one long run or from many. */
@NullMarked
package org.tactusrti.devs.statistics;

import org.jspecify.annotations.NullMarked;
