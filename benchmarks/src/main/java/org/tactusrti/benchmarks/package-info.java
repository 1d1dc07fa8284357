/**
 * The benchmarks behind every published figure. Each leaves nothing running and returns its figures
 * as records, which {@code tactus bench} prints.
 */
@NullMarked
package org.tactusrti.benchmarks;

import org.jspecify.annotations.NullMarked;
