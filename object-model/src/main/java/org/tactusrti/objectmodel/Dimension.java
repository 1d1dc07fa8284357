package org.tactusrti.objectmodel;

/**
 * A dimension for data distribution management.
 *
 * @param upperBound {@link Long#MAX_VALUE} where no module states one
 */
public record Dimension(int handle, String name, long upperBound) {}
