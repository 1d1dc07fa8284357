package org.tactusrti.objectmodel;

/**
 * The size of an object model, leaving out the two roots and everything under {@code HLAmanager}.
 * An attribute or parameter counts once, at the class that declares it.
 */
public record Counts(int objectClasses, int attributes, int interactionClasses, int parameters) {}
