package org.tactusrti.lrc.region;

import hla.rti1516e.RegionHandle;
import org.tactusrti.routing.HandleHash;

/** A region that a federate created: its handle, and the region's number among its own. */
public record RegionId(int federate, int number) implements RegionHandle {
  @Override
  public int hashCode() {
    return HandleHash.of(federate, number);
  }

  /** Without a comma, which separates the elements of a set in a service report. */
  @Override
  public String toString() {
    return "RegionId[federate=" + federate + " number=" + number + "]";
  }
}
