package org.tactusrti.benchmarks.growth;

import static org.tactusrti.benchmarks.growth.JobFederate.NO_TAG;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;

/** Jobs of data distribution management. Many of its calls are round trips, so they do fewer. */
final class RegionJobs {
  static final List<BulkJob> ALL =
      List.of(
          new BulkJob("regions", RegionJobs::createUseAndDelete),
          new BulkJob("equal-regions", RegionJobs::moveEqualRegions),
          new BulkJob("associate", RegionJobs::associateWithOneObject),
          new BulkJob("region-requests", RegionJobs::requestValues));

  private RegionJobs() {}

  /** Registers an object at each of so many places. */
  private static void place(JobFederate sender, int count) throws RTIexception {
    sender.publish();
    for (int i = 0; i < count; i++) {
      sender.rti.registerObjectInstanceWithRegions(sender.unit(), sender.within(sender.region(i)));
    }
  }

  private static void createUseAndDelete(JobRun run, int size) throws RTIexception {
    JobFederate receiver = run.receiver;
    int count = size / 10;
    run.start();
    place(run.sender, count);
    List<RegionHandle> regions = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      regions.add(receiver.region(i));
      receiver.rti.subscribeObjectClassAttributesWithRegions(
          receiver.unit(), receiver.within(regions.get(i)));
    }
    receiver.await(CountedCallback.DISCOVERY, count);
    for (RegionHandle region : regions) {
      receiver.rti.unsubscribeObjectClassAttributesWithRegions(
          receiver.unit(), receiver.within(region));
      receiver.rti.deleteRegion(region);
    }
  }

  /** All regions cover the same place, and then all move to another. */
  private static void moveEqualRegions(JobRun run, int size) throws RTIexception {
    JobFederate sender = run.sender.publish();
    JobFederate receiver = run.receiver;
    receiver.rti.subscribeObjectClassAttributesWithRegions(
        receiver.unit(), receiver.within(receiver.region(1)));
    run.start();
    List<RegionHandle> regions = new ArrayList<>();
    for (int i = 0; i < size / 2; i++) {
      regions.add(sender.region(0));
      sender.rti.registerObjectInstanceWithRegions(sender.unit(), sender.within(regions.get(i)));
    }
    for (RegionHandle region : regions) {
      sender.move(region, 1);
    }
    receiver.await(CountedCallback.DISCOVERY, regions.size());
  }

  /** One object gets region after region, of which only the last reaches the receiver. */
  private static void associateWithOneObject(JobRun run, int size) throws RTIexception {
    JobFederate sender = run.sender.publish();
    JobFederate receiver = run.receiver;
    int count = size / 2;
    receiver.rti.subscribeObjectClassAttributesWithRegions(
        receiver.unit(), receiver.within(receiver.region(count)));
    ObjectInstanceHandle object =
        sender.rti.registerObjectInstanceWithRegions(
            sender.unit(), sender.within(sender.region(0)));
    run.start();
    for (int i = 1; i <= count; i++) {
      sender.rti.associateRegionsForUpdates(object, sender.within(sender.region(i)));
    }
    receiver.await(CountedCallback.DISCOVERY, 1);
  }

  /** Each request is for the one object at its place. */
  private static void requestValues(JobRun run, int size) throws RTIexception {
    JobFederate receiver = run.receiver;
    int count = size / 5;
    place(run.sender, count);
    run.start();
    for (int i = 0; i < count; i++) {
      receiver.rti.requestAttributeValueUpdateWithRegions(
          receiver.unit(), receiver.within(receiver.region(i)), NO_TAG);
    }
    run.sender.await(CountedCallback.VALUE_REQUEST, count);
  }
}
