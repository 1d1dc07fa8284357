package org.tactusrti.benchmarks.scale;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Two federates with square regions strewn over a plane: one updates an object in each of its own,
 * and the other subscribes with its own. The plane grows with their number, so that each meets as
 * many.
 */
final class RegionFederation implements AutoCloseable {
  private static final int SIDE = 100;

  /** How many of the other federate's regions one meets, in the mean. */
  private static final double OVERLAP = 1;

  /**
   * Subscription regions move this many to a commit, so that the commit's round trip hides nothing.
   */
  private static final int BATCH = 100;

  private static final int DRAIN_EVERY = 10_000;

  private static final class Square {
    final RegionHandle handle;
    final long[] corner = new long[2];

    Square(RegionHandle handle) {
      this.handle = handle;
    }

    boolean meets(Square other) {
      return Math.abs(corner[0] - other.corner[0]) < SIDE
          && Math.abs(corner[1] - other.corner[1]) < SIDE;
    }
  }

  private final Random random = new Random(1);
  private final int width;
  private final CountingFederate updater;
  private final CountingFederate subscriber;
  private final List<DimensionHandle> axes;
  private final List<Square> updated = new ArrayList<>();
  private final List<Square> subscribed = new ArrayList<>();
  private final List<ObjectInstanceHandle> objects = new ArrayList<>();

  RegionFederation(String address, String federation, int regions) throws RTIexception {
    width = (int) (2 * SIDE * Math.sqrt(regions / 2.0 / OVERLAP));
    updater = new CountingFederate(address, federation, true);
    subscriber = new CountingFederate(address, federation, false);
    axes = List.of(updater.rti.getDimensionHandle("X"), updater.rti.getDimensionHandle("Y"));
    updater.rti.publishObjectClassAttributes(updater.objectClass, updater.position);
    for (int i = 0; i < regions / 2; i++) {
      objects.add(
          updater.rti.registerObjectInstanceWithRegions(
              updater.objectClass, newSquare(updater, updated)));
      subscriber.rti.subscribeObjectClassAttributesWithRegions(
          subscriber.objectClass, newSquare(subscriber, subscribed));
    }
    updater.drainTo(subscriber);
  }

  private AttributeSetRegionSetPairList newSquare(CountingFederate of, List<Square> all)
      throws RTIexception {
    DimensionHandleSet dimensions = of.rti.getDimensionHandleSetFactory().create();
    dimensions.addAll(axes);
    Square square = new Square(of.rti.createRegion(dimensions));
    all.add(square);
    AttributeSetRegionSetPairList pairs =
        of.rti.getAttributeSetRegionSetPairListFactory().create(1);
    pairs.add(new AttributeRegionAssociation(of.position, move(of, List.of(square))));
    return pairs;
  }

  /** Puts each square anywhere on the plane. */
  private RegionHandleSet move(CountingFederate of, List<Square> squares) throws RTIexception {
    RegionHandleSet moved = of.rti.getRegionHandleSetFactory().create();
    for (Square square : squares) {
      for (int axis = 0; axis < axes.size(); axis++) {
        square.corner[axis] = random.nextInt(width);
        of.rti.setRangeBounds(
            square.handle,
            axes.get(axis),
            new RangeBounds(square.corner[axis], square.corner[axis] + SIDE));
      }
      moved.add(square.handle);
    }
    of.rti.commitRegionModifications(moved);
    return moved;
  }

  /** Microseconds for each update, until the last is reflected. Just those that overlap must be. */
  double timeUpdates(int count) throws RTIexception {
    List<Boolean> seen =
        updated.stream().map(square -> subscribed.stream().anyMatch(square::meets)).toList();
    long due =
        subscriber.reflected
            + IntStream.range(0, count).filter(i -> seen.get(i % seen.size())).count();
    AttributeHandleValueMap values = updater.rti.getAttributeHandleValueMapFactory().create(1);
    values.put(updater.position.iterator().next(), new byte[64]);
    long start = System.nanoTime();
    for (int i = 0; i < count; i++) {
      updater.rti.updateAttributeValues(objects.get(i % objects.size()), values, null);
      // One thread plays both federates, and a sender waits for a reader that is far behind.
      if (i % DRAIN_EVERY == DRAIN_EVERY - 1) {
        updater.drainTo(subscriber);
      }
    }
    updater.drainTo(subscriber);
    double micros = microsEach(start, count);
    if (subscriber.reflected != due) {
      throw new RTIinternalError(
          "the subscriber has reflected "
              + subscriber.reflected
              + " updates, where the regions call for "
              + due);
    }
    return micros;
  }

  double timeUpdateMoves(int count) throws RTIexception {
    long start = System.nanoTime();
    for (int i = 0; i < count; i++) {
      move(updater, List.of(updated.get(i % updated.size())));
    }
    updater.drainTo(subscriber);
    return microsEach(start, count);
  }

  double timeSubscriptionMoves(int count) throws RTIexception {
    long start = System.nanoTime();
    for (int from = 0; from < count; from += BATCH) {
      move(
          subscriber,
          IntStream.range(from, Math.min(count, from + BATCH))
              .mapToObj(i -> subscribed.get(i % subscribed.size()))
              .distinct()
              .toList());
    }
    updater.drainTo(subscriber);
    return microsEach(start, count);
  }

  private static double microsEach(long start, int count) {
    return (System.nanoTime() - start) / 1e3 / count;
  }

  @Override
  public void close() throws RTIexception {
    subscriber.close();
    updater.close();
  }
}
