package org.tactusrti.cli.run;

import java.util.List;
import org.tactusrti.devsfederate.placement.Placement;

/**
 * Which federates run ahead and roll back.
 *
 * @param window how far ahead of GVT they may run
 */
public record TimeWarpSettings(List<String> federates, double window) {
  public static final TimeWarpSettings NONE =
      new TimeWarpSettings(List.of(), Double.POSITIVE_INFINITY);

  public static TimeWarpSettings all(Placement placement) {
    return new TimeWarpSettings(placement.federates(), Double.POSITIVE_INFINITY);
  }
}
