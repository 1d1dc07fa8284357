package org.tactusrti.benchmarks.scale;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tactusrti.benchmarks.Median;
import org.tactusrti.rtiexec.RtiExec;

/**
 * Microseconds for each operation, among this many regions.
 *
 * @param updateMove moving a region that an object is updated with
 * @param subscriptionMove moving a region that is subscribed with
 */
public record RegionCosts(int regions, double update, double updateMove, double subscriptionMove) {

  /**
   * The medians of interleaved runs after one to warm up, for the fewer regions and for the more.
   */
  public static List<RegionCosts> measure(int fewer, int more, int count, int runs)
      throws IOException, RTIexception {
    try (RtiExec daemon = RtiExec.builder().listen("localhost:0").start();
        RegionFederation small = new RegionFederation(daemon.address(), "Fewer", fewer);
        RegionFederation large = new RegionFederation(daemon.address(), "More", more)) {
      List<RegionCosts> ofSmall = new ArrayList<>();
      List<RegionCosts> ofLarge = new ArrayList<>();
      for (int run = 0; run <= runs; run++) {
        ofSmall.add(time(small, fewer, count));
        ofLarge.add(time(large, more, count));
      }
      return List.of(median(ofSmall.subList(1, runs + 1)), median(ofLarge.subList(1, runs + 1)));
    }
  }

  private static RegionCosts time(RegionFederation plane, int regions, int count)
      throws RTIexception {
    return new RegionCosts(
        regions,
        plane.timeUpdates(count),
        plane.timeUpdateMoves(count),
        plane.timeSubscriptionMoves(count));
  }

  private static RegionCosts median(List<RegionCosts> runs) {
    return new RegionCosts(
        runs.get(0).regions(),
        Median.of(runs, RegionCosts::update),
        Median.of(runs, RegionCosts::updateMove),
        Median.of(runs, RegionCosts::subscriptionMove));
  }
}
