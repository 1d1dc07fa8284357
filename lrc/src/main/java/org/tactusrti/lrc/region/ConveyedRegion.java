package org.tactusrti.lrc.region;

import hla.rti1516e.RegionHandle;
import org.tactusrti.routing.region.Extent;

/**
 * A copy of a region that something was sent with. It holds its own ranges, so it never expires.
 */
public record ConveyedRegion(Extent extent) implements RegionHandle {}
