package org.tactusrti.objectmodel;

/** A range along one dimension, from {@code lower} up to, but not including, {@code upper}. */
public record DimensionRange(long lower, long upper) {}
