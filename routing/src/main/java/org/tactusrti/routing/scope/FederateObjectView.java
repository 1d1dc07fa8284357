package org.tactusrti.routing.scope;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.IntrusiveList;
import org.tactusrti.routing.declaration.FederateDeclarations;
import org.tactusrti.routing.region.Region;
import org.tactusrti.routing.region.RegionUse;

/**
 * An object as one federate knows it: at which class, what it owns, and what it has in scope. Its
 * sets are shared, so never changed in place.
 */
public final class FederateObjectView extends IntrusiveList.Element<FederateObjectView> {
  public static final BitSet NONE = new BitSet();

  /** What it takes in memory, and what a set of attributes does that it does not share. */
  static final int BYTES = 80;

  static final int SET_BYTES = 40;

  /** One of its maps, an entry there, and a region in such an entry. */
  private static final int MAP_BYTES = 128;

  private static final int ENTRY_BYTES = 48;
  private static final int ASSOCIATION_BYTES = 280;

  public final int federate;
  final ObjectInstance instance;
  final FederateDeclarations declarations;
  int knownClass;
  BitSet owned;
  BitSet inScope = NONE;
  private BitSet seized = NONE;

  /**
   * Whether a delete has removed the object at the member. It updates nothing then, but its
   * attributes are kept for it in case that delete is retracted.
   */
  boolean suspended;

  /** The deletes that did so. Unless one of them is final, the member may yet come back. */
  List<TimestampedDelete> removedBy = List.of();

  /** By attribute: its update regions, which count while it is owned. */
  private @Nullable Map<Integer, Set<Region>> associations;

  /** By owned attribute: whether it is best effort, where the member has changed that. */
  private @Nullable Map<Integer, Boolean> transportations;

  /** By owned attribute: the rate at which the member has been advised to update it. */
  @Nullable Map<Integer, String> advised;

  /** The federate, once it has picked this object's receivers itself. */
  private @Nullable RouteHolder holder;

  /** Whether its copy of those receivers still holds. */
  private boolean leased;

  FederateObjectView(
      ObjectInstance instance, FederateDeclarations declarations, int knownClass, BitSet owned) {
    this.federate = declarations.handle();
    this.instance = instance;
    this.declarations = declarations;
    this.knownClass = knownClass;
    this.owned = owned;
  }

  public ObjectInstance instance() {
    return instance;
  }

  public int knownClass() {
    return knownClass;
  }

  public BitSet inScope() {
    return inScope;
  }

  public BitSet owned() {
    return owned;
  }

  /** The federate has been given a copy of who has what in scope, and is to hear of any change. */
  public void leaseTo(RouteHolder federate) {
    holder = federate;
    leased = true;
    instance.leased = true;
  }

  void revokeRoute() {
    if (leased && holder != null) {
      leased = false;
      holder.revoke(instance.handle);
    }
  }

  /** The federate may now update no more than these attributes. */
  void restrictRoute(BitSet attributes) {
    if (holder != null) {
      revokeRoute();
      holder.ownsOnly(instance.handle, attributes);
      holder = attributes.isEmpty() ? null : holder;
    }
  }

  /** Another member's attributes in scope are about to become these. */
  void restrictRouteTo(FederateObjectView receiver, BitSet inScope) {
    if (holder != null && owned.intersects(Bits.without(receiver.inScope, inScope))) {
      holder.reachesOnly(instance.handle, receiver.federate, Bits.both(owned, inScope));
    }
  }

  /** The attributes that it may own. */
  public BitSet published() {
    return declarations.published(knownClass);
  }

  /** Whether its LRC may take it for the owner: a seizure can cross what the member sends. */
  public boolean mayActAsOwner(int attribute) {
    return owned.get(attribute) || seized.get(attribute);
  }

  /** Notes that an attribute has been seized, from the member or for it. */
  public void noteSeizure(int attribute) {
    seized = (BitSet) seized.clone();
    seized.set(attribute);
  }

  public void gain(int attribute) {
    owned = (BitSet) owned.clone();
    owned.set(attribute);
  }

  public boolean isSuspended() {
    return suspended;
  }

  /** Whether it owns nothing, now or after any retraction that is still possible. */
  boolean ownsNothingForGood() {
    return owned.isEmpty() || removedBy.stream().anyMatch(delete -> delete.isFinal);
  }

  /** The object is removed at the member, or is back. Either way, all that it had set is gone. */
  public void setSuspended(boolean suspended) {
    this.suspended = suspended;
    removedBy = List.of();
    releaseRegions();
    transportations = null;
    advised = null;
  }

  /** Ownership goes, and with it all that the member had set for the attribute. */
  public void lose(int attribute) {
    owned = (BitSet) owned.clone();
    owned.clear(attribute);
    // A federate that gives an attribute up has reported all that it sent, and will ask for a new
    // route.
    restrictRoute(seized.get(attribute) ? owned : NONE);
    List.copyOf(regions(attribute)).forEach(region -> unassociate(attribute, region));
    if (transportations != null) {
      transportations.remove(attribute);
    }
    if (advised != null) {
      advised.remove(attribute);
    }
  }

  Set<Region> regions(int attribute) {
    return associations == null ? Set.of() : associations.getOrDefault(attribute, Set.of());
  }

  /** Its update regions, one attribute at a time. */
  public List<RegionUse> associations() {
    List<RegionUse> uses = new ArrayList<>();
    if (associations != null) {
      associations.forEach(
          (attribute, regions) ->
              uses.add(
                  new RegionUse(List.of(attribute), regions.stream().map(Region::id).toList())));
    }
    return uses;
  }

  /** Adds or removes update regions. The object's scope must be reviewed afterwards. */
  public void associate(List<RegionUse> uses, boolean remove) {
    for (RegionUse use : uses) {
      for (int id : use.regions()) {
        Region region = declarations.regions().get(id);
        for (int attribute : use.attributes()) {
          if (remove) {
            unassociate(attribute, region);
          } else {
            associate(attribute, region);
          }
        }
      }
    }
  }

  private void associate(int attribute, Region region) {
    if (associations == null) {
      associations = new TreeMap<>();
    }
    if (associations.computeIfAbsent(attribute, first -> new LinkedHashSet<>(2)).add(region)) {
      region.associate(instance.handle);
    }
  }

  private void unassociate(int attribute, Region region) {
    if (regions(attribute).contains(region)) {
      regions(attribute).remove(region);
      region.unassociate(instance.handle);
    }
  }

  void releaseRegions() {
    if (associations != null) {
      associations
          .values()
          .forEach(regions -> regions.forEach(region -> region.unassociate(instance.handle)));
      associations = null;
    }
  }

  /** By owned attribute: whether it is best effort, where the federate has changed that. */
  public Map<Integer, Boolean> transportations() {
    return transportations == null ? Map.of() : transportations;
  }

  public void changeTransportation(List<Integer> attributes, boolean bestEffort) {
    if (transportations == null) {
      transportations = new TreeMap<>();
    }
    for (int attribute : attributes) {
      if (owned.get(attribute)) {
        transportations.put(attribute, bestEffort);
      }
    }
  }

  /**
   * An estimate of its memory. It counts advice on all that is owned, as any subscriber brings
   * that.
   */
  long weight() {
    long weight =
        BYTES + weigh(owned, published()) + weigh(inScope, declarations.subscribed(knownClass));
    if (advised != null) {
      weight += ofAdvice(owned.cardinality());
    }
    if (transportations != null) {
      weight += MAP_BYTES + (long) ENTRY_BYTES * transportations.size();
    }
    if (associations != null) {
      for (Set<Region> regions : associations.values()) {
        weight += ENTRY_BYTES + (long) ASSOCIATION_BYTES * regions.size();
      }
    }
    return weight;
  }

  @SuppressWarnings("ReferenceEquality")
  private static long weigh(BitSet attributes, BitSet shared) {
    return attributes == NONE || attributes == shared
        ? 0
        : SET_BYTES + attributes.size() / Byte.SIZE;
  }

  static long ofAdvice(int attributes) {
    return attributes == 0 ? 0 : MAP_BYTES + (long) ENTRY_BYTES * attributes;
  }

  /** The deletes that have removed the object at this federate, and have not been retracted. */
  public List<TimestampedDelete> removedBy() {
    return removedBy.stream().filter(instance.deletes::contains).toList();
  }

  /** Notes which of the object's deletes have removed it at this federate. */
  public void setRemovedBy(Predicate<TimestampedDelete> which) {
    removedBy =
        instance.deletes.isEmpty() ? List.of() : instance.deletes.stream().filter(which).toList();
  }
}
