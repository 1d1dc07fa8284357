package org.tactusrti.benchmarks.rti;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tactusrti.benchmarks.Median;
import org.tactusrti.benchmarks.Traffic;

/**
 * One run of a case, or the medians of several. Times are in microseconds.
 *
 * @param floorUs R, the relayed round trip of bare sockets, measured just before
 * @param stepFloorPerSecond the steps of the lock-step floor, measured just before; 0 unless the
 *     workload is step
 * @param medianUs of a round trip; 0 unless the workload is ping, as is {@code p99Us}
 * @param fedExecCpuUs the processor time of the FedExec's process for each operation
 * @param federatesCpuUs the same for all the federates' processes together
 * @param traffic of the whole run, with its warm-up
 */
public record Figures(
    double floorUs,
    double stepFloorPerSecond,
    double perSecond,
    double medianUs,
    double p99Us,
    double fedExecCpuUs,
    double federatesCpuUs,
    Traffic traffic) {
  public static Figures median(List<Figures> runs) {
    return new Figures(
        Median.of(runs, Figures::floorUs),
        Median.of(runs, Figures::stepFloorPerSecond),
        Median.of(runs, Figures::perSecond),
        Median.of(runs, Figures::medianUs),
        Median.of(runs, Figures::p99Us),
        Median.of(runs, Figures::fedExecCpuUs),
        Median.of(runs, Figures::federatesCpuUs),
        new Traffic(
            median(runs, Traffic::hubBytes),
            median(runs, Traffic::sharedMemoryBytes),
            median(runs, Traffic::tcpBytes),
            median(runs, Traffic::directLinks),
            median(runs, Traffic::transientGrants)));
  }

  private static long median(List<Figures> runs, ToDoubleFunction<Traffic> count) {
    return Math.round(Median.of(runs, run -> count.applyAsDouble(run.traffic())));
  }

  /** How long an operation takes, in R. */
  public double inFloors() {
    return (medianUs > 0 ? medianUs : 1e6 / perSecond) / floorUs;
  }

  /** The rate as a share of the lock-step floor's; 0 unless the workload is step. */
  public double ofStepFloor() {
    return stepFloorPerSecond > 0 ? perSecond / stepFloorPerSecond : 0;
  }

  /** How many cores the FedExec and the federates keep busy. */
  public double cores() {
    return (fedExecCpuUs + federatesCpuUs) * perSecond / 1e6;
  }
}
