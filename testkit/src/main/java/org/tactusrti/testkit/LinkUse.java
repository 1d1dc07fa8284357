package org.tactusrti.testkit;

import java.util.concurrent.atomic.AtomicLong;

/**
 * How much some seeded runs have used direct links.
 *
 * @hidden
 */
public final class LinkUse {
  private final AtomicLong runs = new AtomicLong();
  private final AtomicLong linkedRuns = new AtomicLong();
  private final AtomicLong direct = new AtomicLong();
  private final AtomicLong routed = new AtomicLong();
  private final AtomicLong transientGrants = new AtomicLong();

  /** Adds a run that has ended. */
  public void add(SimulatedNetwork network) {
    runs.incrementAndGet();
    linkedRuns.addAndGet(network.links().messages() > 0 ? 1 : 0);
    direct.addAndGet(network.links().messages());
    routed.addAndGet(network.hubMessages());
    transientGrants.addAndGet(network.oneLane ? network.transientGrants : 0);
  }

  /** The share of the runs in which some message took a direct link. */
  public double shareOfRuns() {
    return linkedRuns.doubleValue() / runs.get();
  }

  /** The share of all deliveries that came by a direct link. */
  public double shareOfMessages() {
    return direct.doubleValue() / (direct.get() + routed.get());
  }

  /**
   * The grants that waited for a message on a direct link. Only federates that resigned count, and
   * only runs in which control could not overtake data on the way through the FedExec.
   */
  public long transientGrants() {
    return transientGrants.get();
  }

  @Override
  public String toString() {
    return "%s of %s runs used links; %s deliveries were direct and %s routed; %s grants waited"
        .formatted(linkedRuns, runs, direct, routed, transientGrants);
  }
}
