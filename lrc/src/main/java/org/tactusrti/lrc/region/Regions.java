package org.tactusrti.lrc.region;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidRangeBound;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RegionDoesNotContainSpecifiedDimension;
import hla.rti1516e.exceptions.RegionInUseForUpdateOrSubscription;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.connection.Leniency;
import org.tactusrti.lrc.connection.LenientCase;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.lrc.support.Handles;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.objectmodel.Dimension;
import org.tactusrti.objectmodel.DimensionRange;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.handle.DimensionId;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.region.Extent;
import org.tactusrti.routing.region.RegionTable;
import org.tactusrti.wire.proto.AttributeRegions;
import org.tactusrti.wire.proto.Commit;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Ranges;
import org.tactusrti.wire.proto.SavedLrc;

/** The regions that this federate has created. */
public final class Regions {
  /** A region as its creator shapes it. */
  private static final class Draft {
    final int number;
    final List<Integer> dimensions;

    /** The ranges as last set, which a commit puts in force. */
    final SortedMap<Integer, DimensionRange> pending = new TreeMap<>();

    /** Null while it is a template. */
    @Nullable Ranges committed;

    /** Whether a call is asking the FedExec to delete it. Other calls on it wait for the answer. */
    boolean deleting;

    Draft(int number, List<Integer> dimensions) {
      this.number = number;
      this.dimensions = dimensions;
    }
  }

  private final int self;
  private final Catalog catalog;
  private final Peer fedExec;
  private final Leniency leniency;
  private final Map<Integer, Draft> byNumber = new LinkedHashMap<>();
  private final RegionTable table;
  private int created;

  public Regions(int self, Catalog catalog, Peer fedExec, Leniency leniency) {
    this.self = self;
    this.catalog = catalog;
    this.fedExec = fedExec;
    this.leniency = leniency;
    this.table = new RegionTable(catalog::model);
  }

  public static Extent extent(Ranges ranges) {
    return Extent.of(ranges.getDimensionsList(), ranges.getLowersList(), ranges.getUppersList());
  }

  private static Ranges ranges(Map<Integer, DimensionRange> byDimension) {
    Ranges.Builder ranges = Ranges.newBuilder();
    byDimension.forEach(
        (dimension, range) ->
            ranges.addDimensions(dimension).addLowers(range.lower()).addUppers(range.upper()));
    return ranges.build();
  }

  public RegionHandle create(DimensionHandleSet handles) throws InvalidDimensionHandle {
    Set<Integer> dimensions = new TreeSet<>();
    for (DimensionHandle handle : handles) {
      dimensions.add(catalog.dimension(handle).handle());
    }
    Draft region = new Draft(++created, List.copyOf(dimensions));
    byNumber.put(region.number, region);
    return new RegionId(self, region.number);
  }

  public void setRange(
      RegionHandle handle, DimensionHandle dimensionHandle, @Nullable RangeBounds range)
      throws InvalidRegion,
          RegionNotCreatedByThisFederate,
          RegionDoesNotContainSpecifiedDimension,
          InvalidRangeBound {
    Draft region = own(handle);
    Dimension dimension = dimension(region.dimensions, dimensionHandle);
    if (range == null
        || range.lower < 0
        || range.lower >= range.upper
        || range.upper > dimension.upperBound()) {
      throw new InvalidRangeBound(
          (range == null ? "null" : "[" + range.lower + ", " + range.upper + ")")
              + " is not a range of "
              + dimension.name()
              + ", which needs 0 <= lower < upper <= "
              + dimension.upperBound());
    }
    region.pending.put(dimension.handle(), new DimensionRange(range.lower, range.upper));
  }

  /** The range in force: the one last committed. */
  public RangeBounds range(RegionHandle handle, DimensionHandle dimension)
      throws InvalidRegion, RegionDoesNotContainSpecifiedDimension {
    Map<Integer, DimensionRange> ranges =
        (handle instanceof ConveyedRegion conveyed
                ? conveyed.extent()
                : extent(inForce(find(handle))))
            .ranges();
    DimensionRange range =
        requireNonNull(ranges.get(dimension(ranges.keySet(), dimension).handle()));
    return new RangeBounds(range.lower(), range.upper());
  }

  public DimensionHandleSet dimensions(RegionHandle handle) throws InvalidRegion {
    return Handles.dimensions(
        handle instanceof ConveyedRegion conveyed
            ? conveyed.extent().ranges().keySet()
            : find(handle).dimensions);
  }

  /**
   * Waits for the FedExec, so that once it returns the new ranges hold for whatever anyone sends.
   */
  public void commit(RegionHandleSet handles, IntPredicate isSubscribed)
      throws InvalidRegion, RegionNotCreatedByThisFederate, NotConnected {
    List<Draft> regions = new ArrayList<>();
    for (RegionHandle handle : handles) {
      Draft region = own(handle);
      for (int dimension : region.dimensions) {
        if (!region.pending.containsKey(dimension)) {
          leniency.allow(
              LenientCase.UNCOMMITTED_REGION,
              handle + " has no range in " + catalog.dimension(dimension).name(),
              InvalidRegion::new);
          region.pending.put(dimension, fullRange(dimension));
        }
      }
      regions.add(region);
    }
    Commit.Builder commit = Commit.newBuilder();
    for (Draft region : regions) {
      putInForce(region, region.pending, commit);
    }
    // What this federate sends follows the commit anyway.
    if (regions.stream().anyMatch(region -> isSubscribed.test(region.number))) {
      fedExec.confirm(Frame.newBuilder().setCommit(commit));
    } else {
      fedExec.send(Frame.newBuilder().setCommit(commit));
    }
  }

  /** How many of these regions a commit would make known to the FedExec. */
  public long countUncommitted(RegionHandleSet handles) {
    return drafts(handles).filter(region -> region.committed == null).count();
  }

  /** Where a commit would put those of these regions that are subscribed. */
  public Commit pendingMoves(RegionHandleSet handles, IntPredicate isSubscribed) {
    Commit.Builder moves = Commit.newBuilder();
    drafts(handles)
        .filter(region -> isSubscribed.test(region.number))
        .forEach(
            region ->
                moves
                    .addEntriesBuilder()
                    .setRegion(region.number)
                    .setRanges(ranges(region.pending)));
    return moves.build();
  }

  /** Leaves out the handles that a service would refuse. */
  private Stream<Draft> drafts(RegionHandleSet handles) {
    return handles.stream()
        .flatMap(
            handle ->
                Stream.ofNullable(
                    handle instanceof RegionId id && id.federate() == self
                        ? byNumber.get(id.number())
                        : null));
  }

  private void putInForce(
      Draft region, SortedMap<Integer, DimensionRange> byDimension, Commit.Builder commit) {
    region.committed = ranges(byDimension);
    table.commit(region.number, Extent.of(byDimension));
    commit.addEntriesBuilder().setRegion(region.number).setRanges(region.committed);
  }

  private SortedMap<Integer, DimensionRange> fullRanges(Draft region) throws InvalidRegion {
    SortedMap<Integer, DimensionRange> full = new TreeMap<>();
    for (int dimension : region.dimensions) {
      full.put(dimension, fullRange(dimension));
    }
    return full;
  }

  private DimensionRange fullRange(int handle) throws InvalidRegion {
    Dimension dimension = catalog.dimension(handle);
    if (dimension.upperBound() == 0) {
      throw new InvalidRegion(
          dimension.name() + " has no range; give it an upper bound above 0 in the object model");
    }
    return new DimensionRange(0, dimension.upperBound());
  }

  public void delete(RegionHandle handle)
      throws InvalidRegion,
          RegionNotCreatedByThisFederate,
          RegionInUseForUpdateOrSubscription,
          NotConnected {
    Draft region = own(handle);
    region.deleting = true;
    try {
      if (fedExec.call(Frame.newBuilder().setDeleteRegion(region.number)).hasRefusal()) {
        throw new RegionInUseForUpdateOrSubscription(
            handle + " is in use; unassociate and unsubscribe it first");
      }
    } finally {
      region.deleting = false;
    }
    byNumber.remove(region.number);
    table.delete(region.number);
  }

  /** The regions that are in force. */
  public RegionTable table() {
    return table;
  }

  /** Checks attributes with regions, for a service that takes them out of use. */
  public List<AttributeRegions> pairs(ObjectClass of, AttributeSetRegionSetPairList given)
      throws AttributeNotDefined, InvalidRegion, RegionNotCreatedByThisFederate {
    List<AttributeRegions> pairs = new ArrayList<>();
    for (AttributeRegionAssociation pair : given) {
      pairs.add(
          AttributeRegions.newBuilder()
              .addAllAttributes(Bits.list(catalog.attributes(of, pair.ahset)))
              .addAllRegions(numbers(pair.rhset))
              .build());
    }
    return pairs;
  }

  /** Checks attributes with regions, for a service that puts them to use. */
  public List<AttributeRegions> fittingPairs(ObjectClass of, AttributeSetRegionSetPairList given)
      throws AttributeNotDefined,
          InvalidRegion,
          RegionNotCreatedByThisFederate,
          InvalidRegionContext {
    List<AttributeRegions> pairs = pairs(of, given);
    for (AttributeRegions pair : pairs) {
      for (int handle : pair.getAttributesList()) {
        Attribute attribute = requireNonNull(of.attribute(handle));
        requireFit(pair.getRegionsList(), attribute.dimensions(), attribute.name());
      }
    }
    return pairs;
  }

  /** The numbers of committed regions. Lenient mode commits the full ranges of any other. */
  public List<Integer> numbers(RegionHandleSet handles)
      throws InvalidRegion, RegionNotCreatedByThisFederate {
    List<Integer> numbers = new ArrayList<>();
    for (RegionHandle handle : handles) {
      Draft region = own(handle);
      if (region.committed == null) {
        allowUncommitted(region);
        Commit.Builder commit = Commit.newBuilder();
        putInForce(region, fullRanges(region), commit);
        fedExec.send(Frame.newBuilder().setCommit(commit));
      }
      numbers.add(region.number);
    }
    return numbers;
  }

  /** The numbers of committed regions that fit an interaction class. */
  public List<Integer> fitting(InteractionClass of, RegionHandleSet handles)
      throws InvalidRegion, RegionNotCreatedByThisFederate, InvalidRegionContext {
    List<Integer> numbers = numbers(handles);
    requireFit(numbers, of.dimensions(), of.name());
    return numbers;
  }

  private void requireFit(List<Integer> regions, List<Integer> available, String name)
      throws InvalidRegionContext {
    for (int number : regions) {
      if (available.isEmpty()) {
        throw new InvalidRegionContext(
            name + " has no dimensions in the object model, so it takes no region");
      }
      for (int dimension : requireNonNull(byNumber.get(number)).dimensions) {
        if (!available.contains(dimension)) {
          throw new InvalidRegionContext(
              new RegionId(self, number)
                  + " has the dimension "
                  + catalog.dimension(dimension).name()
                  + ", which "
                  + name
                  + " does not");
        }
      }
    }
  }

  /** The ranges in force. A region may be gone if the object that it served has been deleted. */
  public List<Ranges> ranges(Collection<Integer> numbers) {
    List<Ranges> ranges = new ArrayList<>(numbers.size());
    for (int number : numbers) {
      Draft region = byNumber.get(number);
      if (region != null) {
        ranges.add(requireNonNull(region.committed));
      }
    }
    return ranges;
  }

  /**
   * Whether default ranges make the same of these regions under either set of available dimensions.
   */
  public boolean realizeAlike(Collection<Integer> numbers, List<Integer> one, List<Integer> other) {
    return numbers.isEmpty()
        || one.equals(other)
        || ranges(numbers).stream()
            .map(Regions::extent)
            .allMatch(
                extent ->
                    extent
                        .realize(one, catalog.model())
                        .ranges()
                        .equals(extent.realize(other, catalog.model()).ranges()));
  }

  private Dimension dimension(Collection<Integer> ofRegion, @Nullable DimensionHandle handle)
      throws RegionDoesNotContainSpecifiedDimension {
    if (handle instanceof DimensionId id && ofRegion.contains(id.value())) {
      return catalog.dimension(id.value());
    }
    throw new RegionDoesNotContainSpecifiedDimension(
        handle
            + " is not among the region's dimensions: "
            + ofRegion.stream().map(each -> catalog.dimension(each).name()).toList());
  }

  private Ranges inForce(Draft region) throws InvalidRegion {
    if (region.committed == null) {
      allowUncommitted(region);
      return ranges(fullRanges(region));
    }
    return region.committed;
  }

  private void allowUncommitted(Draft region) throws InvalidRegion {
    leniency.allow(
        LenientCase.UNCOMMITTED_REGION,
        new RegionId(self, region.number) + " has never been committed",
        InvalidRegion::new);
  }

  private Draft own(@Nullable RegionHandle handle)
      throws InvalidRegion, RegionNotCreatedByThisFederate {
    if (handle instanceof ConveyedRegion
        || (handle instanceof RegionId id && id.federate() != self)) {
      throw new RegionNotCreatedByThisFederate(handle + " was created by another federate");
    }
    return find(handle);
  }

  private Draft find(@Nullable RegionHandle handle) throws InvalidRegion {
    Draft region =
        handle instanceof RegionId id && id.federate() == self ? byNumber.get(id.number()) : null;
    if (region != null && region.deleting) {
      fedExec.awaitOtherCall(() -> !region.deleting);
    }
    if (region == null || !byNumber.containsKey(region.number)) {
      throw new InvalidRegion(
          handle + " is not the handle of a region of this federate; it may have been deleted");
    }
    return region;
  }

  public void save(SavedLrc.Builder saved) {
    saved.setLastRegion(created);
  }

  /** Describes each region only when it is asked for. None changes during a save. */
  public Stream<SavedLrc.Region.Builder> saveEach() {
    return List.copyOf(byNumber.values()).stream()
        .map(
            region -> {
              SavedLrc.Region.Builder entry =
                  SavedLrc.Region.newBuilder()
                      .setRegion(region.number)
                      .addAllDimensions(region.dimensions)
                      .setPending(ranges(region.pending));
              return region.committed == null ? entry : entry.setCommitted(region.committed);
            });
  }

  /** Takes one piece of a saved state. */
  public void restore(SavedLrc saved) {
    created = saved.getLastRegion() == 0 ? created : saved.getLastRegion();
    for (SavedLrc.Region entry : saved.getRegionsList()) {
      Draft region = new Draft(entry.getRegion(), List.copyOf(entry.getDimensionsList()));
      region.pending.putAll(extent(entry.getPending()).ranges());
      if (entry.hasCommitted()) {
        region.committed = entry.getCommitted();
        table.commit(region.number, extent(region.committed));
      }
      byNumber.put(region.number, region);
    }
  }
}
