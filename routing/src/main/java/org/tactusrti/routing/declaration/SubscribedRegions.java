package org.tactusrti.routing.declaration;

import java.util.List;
import org.tactusrti.routing.region.Extent;

/**
 * Where one federate subscribes to an interaction class, in a form that a sender can keep.
 *
 * @param everywhere whether it subscribes with the default region
 * @param extents otherwise its realized regions, but for those that have no dimension
 */
public record SubscribedRegions(boolean everywhere, List<Extent> extents) {
  /** Whether an interaction reaches it. No realized region means the default region. */
  public boolean isReached(List<Extent> sent) {
    if (sent.isEmpty()) {
      return everywhere || !extents.isEmpty();
    }
    for (Extent region : sent) {
      if (everywhere && !region.isEmpty()) {
        return true;
      }
      for (Extent subscribed : extents) {
        if (subscribed.overlaps(region)) {
          return true;
        }
      }
    }
    return false;
  }
}
