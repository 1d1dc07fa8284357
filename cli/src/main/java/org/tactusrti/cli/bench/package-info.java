/**
 * {@code tactus bench}: the options and tables of each benchmark. The measuring is in the module
 * {@code benchmarks}, except what needs {@code tactus run}. To add one, implement {@code
 * Subcommand} and name it in {@link org.tactusrti.cli.bench.BenchCommand}.
 */
@NullMarked
package org.tactusrti.cli.bench;

import org.jspecify.annotations.NullMarked;
