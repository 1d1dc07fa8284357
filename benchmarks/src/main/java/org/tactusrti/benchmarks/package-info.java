/**
 * The benchmarks behind every published figure. Each starts what it needs, leaves nothing running
 * and returns its figures as a record, which {@code tactus bench} prints.
 */
@NullMarked
package org.tactusrti.benchmarks;

import org.jspecify.annotations.NullMarked;
