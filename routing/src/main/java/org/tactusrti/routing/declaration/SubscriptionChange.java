package org.tactusrti.routing.declaration;

import java.util.List;
import org.tactusrti.routing.region.RegionUse;

/**
 * A subscription to one class, or the removal of one.
 *
 * @param ofObjects whether the class is an object class; the uses of an interaction class have no
 *     attributes
 * @param rate the name of an update rate; empty for the default
 */
public record SubscriptionChange(
    boolean ofObjects,
    int classHandle,
    List<RegionUse> uses,
    boolean remove,
    boolean passive,
    String rate) {}
