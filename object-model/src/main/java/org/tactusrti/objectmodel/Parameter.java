package org.tactusrti.objectmodel;

/**
 * A parameter of an interaction class.
 *
 * @param handle unique in the model, counted from 1, and the same in every subclass
 */
public record Parameter(int handle, String name) {}
