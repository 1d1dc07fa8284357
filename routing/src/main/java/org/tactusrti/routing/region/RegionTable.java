package org.tactusrti.routing.region;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.ObjectModel;

/** One federate's committed regions. */
public final class RegionTable {
  /** The number that stands for the default region in a subscription. */
  private static final int DEFAULT_REGION = 0;

  /** Up to this many regions of one subscription are tried without the index. */
  private static final int FEW = 4;

  /** What a region takes in memory, here and in the index, and what each of its ranges adds. */
  private static final int REGION_BYTES = 320;

  private static final int RANGE_BYTES = 48;

  private final Supplier<ObjectModel> model;
  private final Map<Integer, Region> byId = new HashMap<>();
  private final RegionIndex index = new RegionIndex();
  private long ranges;

  public RegionTable(Supplier<ObjectModel> model) {
    this.model = model;
  }

  /** Creates or moves a region, and returns where it was. */
  public @Nullable Extent commit(int id, Extent extent) {
    Region region = byId.get(id);
    Extent before = region == null ? null : region.extent;
    if (region == null) {
      region = new Region(id, extent);
      byId.put(id, region);
    } else {
      index.remove(region);
      region.extent = extent;
    }
    index.add(region);
    ranges += extent.size() - (before == null ? 0 : before.size());
    return before;
  }

  public @Nullable Region find(int id) {
    return byId.get(id);
  }

  public Region get(int id) {
    return requireNonNull(byId.get(id), "no such region");
  }

  public void delete(int id) {
    Region region = byId.remove(id);
    if (region != null) {
      index.remove(region);
      ranges -= region.extent.size();
    }
  }

  /** An estimate of the memory that it takes. */
  public long weight() {
    return (long) REGION_BYTES * byId.size() + RANGE_BYTES * ranges;
  }

  /** Whether any region has no dimension. */
  public boolean hasEmpty() {
    return index.hasEmpty();
  }

  /** Visits each region that may overlap the extent, however the two are realized. */
  public void forEachNear(Extent extent, Consumer<Region> action) {
    index.anyNear(
        extent,
        region -> {
          action.accept(region);
          return false;
        });
  }

  /**
   * Tries each subscription that something sent would reach, until one passes.
   *
   * @param subscriptions by the number of a region here, or 0 for the default region
   * @param available the dimensions of what is subscribed
   * @param sent realized; none means the default region
   */
  public <S> boolean anyReached(
      Map<Integer, S> subscriptions,
      List<Integer> available,
      List<Extent> sent,
      Predicate<S> test) {
    if (sent.isEmpty()) {
      return anyOf(subscriptions, available, null, test);
    }
    for (Extent extent : sent) {
      if (!extent.isEmpty() && anyReached(subscriptions, available, extent, test)) {
        return true;
      }
    }
    return false;
  }

  private <S> boolean anyReached(
      Map<Integer, S> subscriptions, List<Integer> available, Extent sent, Predicate<S> test) {
    if (subscriptions.size() <= FEW) {
      return anyOf(subscriptions, available, sent, test);
    }
    S everywhere = subscriptions.get(DEFAULT_REGION);
    return (everywhere != null && test.test(everywhere))
        || index.anyNear(
            sent,
            region -> {
              S subscription = subscriptions.get(region.id);
              return subscription != null
                  && overlaps(region, available, sent)
                  && test.test(subscription);
            });
  }

  private <S> boolean anyOf(
      Map<Integer, S> subscriptions,
      List<Integer> available,
      @Nullable Extent sent,
      Predicate<S> test) {
    for (Map.Entry<Integer, S> subscription : subscriptions.entrySet()) {
      int id = subscription.getKey();
      if ((id == DEFAULT_REGION || overlaps(get(id), available, sent))
          && test.test(subscription.getValue())) {
        return true;
      }
    }
    return false;
  }

  /** The default region, here null, overlaps every region that has a dimension. */
  private boolean overlaps(Region subscribed, List<Integer> available, @Nullable Extent sent) {
    Extent realized = subscribed.extent.realize(available, model.get());
    return sent == null ? !realized.isEmpty() : realized.overlaps(sent);
  }
}
