package org.tactusrti.benchmarks.growth;

import static org.tactusrti.benchmarks.growth.Federate.NO_TAG;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;

/** Jobs of data distribution management. Many of its calls are round trips, so they do fewer. */
final class RegionJobs {
  static final List<Job> ALL =
      List.of(
          new Job("regions", RegionJobs::createUseAndDelete),
          new Job("equal-regions", RegionJobs::moveEqualRegions),
          new Job("associate", RegionJobs::associateWithOneObject),
          new Job("region-requests", RegionJobs::requestValues));

  private RegionJobs() {}

  /** Registers an object at each of so many places. */
  private static void place(Federate sender, int count) throws RTIexception {
    sender.publish();
    for (int i = 0; i < count; i++) {
      sender.rti.registerObjectInstanceWithRegions(sender.unit(), sender.within(sender.region(i)));
    }
  }

  private static void createUseAndDelete(Trial trial, int size) throws RTIexception {
    Federate receiver = trial.receiver;
    int count = size / 10;
    trial.start();
    place(trial.sender, count);
    List<RegionHandle> regions = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      regions.add(receiver.region(i));
      receiver.rti.subscribeObjectClassAttributesWithRegions(
          receiver.unit(), receiver.within(regions.get(i)));
    }
    receiver.await(Callback.DISCOVERY, count);
    for (RegionHandle region : regions) {
      receiver.rti.unsubscribeObjectClassAttributesWithRegions(
          receiver.unit(), receiver.within(region));
      receiver.rti.deleteRegion(region);
    }
  }

  /** All regions cover the same place, and then all move to another. */
  private static void moveEqualRegions(Trial trial, int size) throws RTIexception {
    Federate sender = trial.sender.publish();
    Federate receiver = trial.receiver;
    receiver.rti.subscribeObjectClassAttributesWithRegions(
        receiver.unit(), receiver.within(receiver.region(1)));
    trial.start();
    List<RegionHandle> regions = new ArrayList<>();
    for (int i = 0; i < size / 2; i++) {
      regions.add(sender.region(0));
      sender.rti.registerObjectInstanceWithRegions(sender.unit(), sender.within(regions.get(i)));
    }
    for (RegionHandle region : regions) {
      sender.move(region, 1);
    }
    receiver.await(Callback.DISCOVERY, regions.size());
  }

  /** One object gets region after region, of which only the last reaches the receiver. */
  private static void associateWithOneObject(Trial trial, int size) throws RTIexception {
    Federate sender = trial.sender.publish();
    Federate receiver = trial.receiver;
    int count = size / 2;
    receiver.rti.subscribeObjectClassAttributesWithRegions(
        receiver.unit(), receiver.within(receiver.region(count)));
    ObjectInstanceHandle object =
        sender.rti.registerObjectInstanceWithRegions(
            sender.unit(), sender.within(sender.region(0)));
    trial.start();
    for (int i = 1; i <= count; i++) {
      sender.rti.associateRegionsForUpdates(object, sender.within(sender.region(i)));
    }
    receiver.await(Callback.DISCOVERY, 1);
  }

  /** Each request is for the one object at its place. */
  private static void requestValues(Trial trial, int size) throws RTIexception {
    Federate receiver = trial.receiver;
    int count = size / 5;
    place(trial.sender, count);
    trial.start();
    for (int i = 0; i < count; i++) {
      receiver.rti.requestAttributeValueUpdateWithRegions(
          receiver.unit(), receiver.within(receiver.region(i)), NO_TAG);
    }
    trial.sender.await(Callback.VALUE_REQUEST, count);
  }
}
