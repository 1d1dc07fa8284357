/** Streams between network namespaces whose links are limited, on the hub and on direct links. */
@NullMarked
package org.tactusrti.benchmarks.network;

import org.jspecify.annotations.NullMarked;
