package org.tactusrti.lrccore.service;

import org.jspecify.annotations.Nullable;
import org.tactusrti.routing.region.Extent;

/**
 * Names a region: one that a federate created, or a copy that came with a message.
 *
 * @param federate its creator; {@link Handle#NULL} or {@link Handle#FOREIGN} if this names none
 * @param number its place among its creator's regions, from 1
 * @param conveyed the ranges of a copy; otherwise null
 */
public record RegionKey(int federate, int number, @Nullable Extent conveyed) {
  public RegionKey(int federate, int number) {
    this(federate, number, null);
  }

  public RegionKey(Extent conveyed) {
    this(0, 0, conveyed);
  }

  @Override
  public String toString() {
    if (conveyed != null) {
      return "ConveyedRegion[extent=" + conveyed + "]";
    }
    return federate < 0
        ? String.valueOf(Handle.federate(federate))
        : "RegionId[federate=" + federate + " number=" + number + "]";
  }
}
