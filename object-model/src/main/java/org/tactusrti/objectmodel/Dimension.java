package org.tactusrti.objectmodel;

import org.jspecify.annotations.Nullable;

/**
 * A dimension for data distribution management.
 *
 * @param upperBound {@link Long#MAX_VALUE} where no module states one
 * @param defaultRange what stands for this dimension in a region that leaves it out: never empty,
 *     and within the upper bound. Null if the dimension is then excluded, or no module says
 */
public record Dimension(
    int handle, String name, long upperBound, @Nullable DimensionRange defaultRange) {}
