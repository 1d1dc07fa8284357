package org.tactusrti.fedexec.object;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.declaration.Declarations;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.declaration.SubscriptionTable;
import org.tactusrti.routing.region.Extent;
import org.tactusrti.routing.region.Region;
import org.tactusrti.wire.proto.Advisory;
import org.tactusrti.wire.proto.Association;
import org.tactusrti.wire.proto.AttributeRegions;
import org.tactusrti.wire.proto.Commit;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Reclassification;
import org.tactusrti.wire.proto.Subscription;

/**
 * Keeps each member's attributes in scope up to date, so that routing an update is a matter of
 * bits. An object whose first attribute comes into scope is discovered.
 */
public final class Scope {
  /** Up to this many members find their stakes in an object by a search of its list. */
  private static final int FEW_MEMBERS = 16;

  private final Fdd fdd;
  private final Declarations declarations;
  private final Instances instances;
  private final IntPredicate isConstrained;
  private final Relevance relevance;
  private final List<Consumer<ObjectInstance>> listeners = new ArrayList<>();
  private boolean autoProvide;

  public Scope(
      Fdd fdd, Declarations declarations, Instances instances, IntPredicate isConstrained) {
    this.isConstrained = isConstrained;
    this.fdd = fdd;
    this.declarations = declarations;
    this.instances = instances;
    this.relevance = new Relevance(fdd);
  }

  /** Tells the listener of each object that has been reviewed, even if that was its end. */
  public void afterReview(Consumer<ObjectInstance> listener) {
    listeners.add(listener);
  }

  public boolean autoProvide() {
    return autoProvide;
  }

  public void setAutoProvide(boolean on) {
    if (on && !autoProvide) {
      instances.all().forEach(instance -> ValueRequests.solicit(instance, instance.watched()));
    }
    autoProvide = on;
  }

  /** For after a change to an object's owners, regions or knowers. */
  public void review(ObjectInstance instance) {
    if (instance.isOutOfReach()) {
      instances.remove(instance);
    }
    review(instance, declarations.all());
  }

  /**
   * For after update regions were added or removed, with no attribute leaving the default region or
   * returning to it. Only those regions are looked at, however many others the object has.
   */
  void reassociated(ObjectInstance instance, Stake owner, Association change) {
    review(
        instance,
        declarations.all().stream()
            .filter(member -> mayChangeScope(instance, owner, change, member))
            .toList());
  }

  private boolean mayChangeScope(
      ObjectInstance instance, Stake owner, Association change, Interests member) {
    Stake stake = instance.stake(member.member().handle());
    ObjectClass knownClass = knownClass(instance, member, stake);
    if (knownClass == null || member.equals(owner.interests)) {
      return false;
    }
    for (AttributeRegions pair : change.getPairsList()) {
      List<Region> regions =
          pair.getRegionsList().stream().map(owner.interests.regions()::get).toList();
      for (int handle : pair.getAttributesList()) {
        Attribute attribute = fdd.attribute(handle);
        // A new region can only bring an attribute into scope, and a removal only take it out.
        if (change.getRemove() == (stake != null && stake.inScope.get(handle))
            && member.anyReached(
                knownClass.handle(), attribute, fdd.realize(regions, attribute), terms -> true)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Any change can bring a discovery: giving up a class makes the one above it the candidate. */
  public void subscribed(Interests member, Subscription change, boolean broad) {
    List<Extent> extents =
        change.getPairsList().stream()
            .flatMap(pair -> pair.getRegionsList().stream())
            .filter(region -> region != SubscriptionTable.DEFAULT_REGION)
            .map(region -> member.regions().get(region).extent())
            .toList();
    // Whether the default update region is reached turns on which regions have a dimension.
    boolean everywhere = broad || (!extents.isEmpty() && member.regions().hasEmpty());
    for (ObjectInstance instance :
        everywhere ? instances.of(change.getObjectClass()) : updatedNear(extents)) {
      review(instance, List.of(member));
    }
  }

  /** Moves all the regions first, so that nobody hears of a state between. */
  public void commit(Interests member, Commit commit) {
    Set<ObjectInstance> updated = new LinkedHashSet<>();
    List<Extent> watched = new ArrayList<>();
    for (Commit.Entry entry : commit.getEntriesList()) {
      Extent before = member.commit(entry.getRegion(), entry.getRanges());
      Region region = member.regions().get(entry.getRegion());
      addObjects(region, updated);
      if (before != null && member.watchesObjectsIn(region)) {
        watched.add(before);
        watched.add(region.extent());
      }
    }
    updated.forEach(this::review);
    updatedNear(watched).forEach(instance -> review(instance, List.of(member)));
  }

  /** After a change of switches: a member that has turned an advisory on hears how things stand. */
  public void switched(Interests member, boolean scopeTurnedOn) {
    for (Stake stake : instances.stakes().of(member.member())) {
      if (scopeTurnedOn) {
        advise(stake, stake.inScope, true);
      }
      relevance.advise(stake.instance, stake);
    }
  }

  /** A member has asked to be constrained. */
  public void constrained(Interests member) {
    instances.doomed().forEach(instance -> review(instance, List.of(member)));
  }

  /** An object is back at a member, which hears anew what is in scope. */
  public void resumed(Stake stake) {
    advise(stake, stake.inScope, true);
  }

  /**
   * Moves discoveries that a member has yet to take to the class that is now the candidate (6.1.1).
   *
   * @param withdraw takes each object that the member is not to discover after all
   */
  public Reclassification.Builder reclassify(
      Interests member, Reclassification request, LongConsumer withdraw) {
    Reclassification.Builder answer = Reclassification.newBuilder();
    for (Instance discovery : request.getDiscoveriesList()) {
      ObjectInstance instance = instances.find(discovery.getHandle());
      Stake stake = instance == null ? null : instance.stake(member.member().handle());
      if (instance != null && stake != null && stake.owned.isEmpty()) {
        Instance.Builder entry = answer.addDiscoveriesBuilder().setHandle(instance.handle);
        ObjectClass candidate = candidateClass(instance, member);
        if (candidate == null || inScope(instance, member, candidate).isEmpty()) {
          withdraw.accept(instance.handle);
        } else {
          instances.stakes().reclassify(stake, candidate.handle());
          entry.setObjectClass(candidate.handle());
          review(instance, List.of(member));
        }
      }
    }
    return answer;
  }

  /** The highest rate at which one attribute is wanted. */
  public Frame.Builder updateRate(Advisory query) {
    ObjectInstance instance = instances.find(query.getInstance());
    String rate = instance == null ? null : relevance.rate(instance, query.getAttributes(0));
    return Frame.newBuilder().setUpdateRate(query.toBuilder().setRate(rate == null ? "" : rate));
  }

  Collection<ObjectInstance> updatedNear(List<Extent> extents) {
    Set<ObjectInstance> near = new LinkedHashSet<>();
    for (Extent extent : extents) {
      for (Interests member : declarations.all()) {
        if (member.publishesObjects()) {
          member.regions().forEachNear(extent, region -> addObjects(region, near));
        }
      }
    }
    return near;
  }

  private void addObjects(Region region, Set<ObjectInstance> objects) {
    region.forEachObject(handle -> objects.add(requireNonNull(instances.find(handle))));
  }

  private void review(ObjectInstance instance, Collection<Interests> members) {
    BitSet gained = new BitSet();
    if (members.size() <= FEW_MEMBERS) {
      for (Interests member : members) {
        look(instance, member, instance.stake(member.member().handle()), gained);
      }
    } else {
      Map<Interests, Stake> stakes = new HashMap<>();
      instance.stakes.forEach(stake -> stakes.put(stake.interests, stake));
      members.forEach(member -> look(instance, member, stakes.get(member), gained));
    }
    instance.stakes.forEach(stake -> relevance.advise(instance, stake));
    if (autoProvide) {
      ValueRequests.solicit(instance, gained);
    }
    listeners.forEach(listener -> listener.accept(instance));
  }

  /** The class at which a member knows an object or would discover it, or null if neither. */
  private @Nullable ObjectClass knownClass(
      ObjectInstance instance, Interests member, @Nullable Stake stake) {
    if (stake != null) {
      return fdd.objectClass(stake.knownClass);
    }
    return mayDiscover(instance, member) ? candidateClass(instance, member) : null;
  }

  private void look(
      ObjectInstance instance, Interests member, @Nullable Stake stake, BitSet allGained) {
    ObjectClass knownClass = knownClass(instance, member, stake);
    if (knownClass == null) {
      return;
    }
    BitSet inScope = inScope(instance, member, knownClass);
    if (inScope.equals(stake == null ? Stake.NONE : stake.inScope)) {
      return;
    }
    if (stake == null) {
      stake = discover(instance, member, knownClass);
    }
    BitSet gained = Bits.without(inScope, stake.inScope);
    allGained.or(gained);
    // Even of what was just unsubscribed: the LRC drops that, unless it has been subscribed again,
    // and then this undoes an advisory that may still be queued.
    if (member.isOn(Switch.ATTRIBUTE_SCOPE_ADVISORY)) {
      advise(stake, Bits.without(stake.inScope, Bits.either(inScope, stake.owned)), false);
    }
    advise(stake, gained, true);
    stake.inScope = inScope;
  }

  /**
   * Until a member's time reaches a timestamped delete, it may still discover the object (6.14).
   * One that is not constrained would get the removal at once.
   */
  private boolean mayDiscover(ObjectInstance instance, Interests member) {
    int handle = member.member().handle();
    return !instance.isDoomed()
        || (isConstrained.test(handle)
            && instance.deletes.stream().allMatch(delete -> delete.mayBeReplayedTo(handle)));
  }

  private @Nullable ObjectClass candidateClass(ObjectInstance instance, Interests member) {
    return member.candidateClass(fdd.objectClass(instance.registeredClass));
  }

  private BitSet inScope(ObjectInstance instance, Interests member, ObjectClass knownClass) {
    BitSet subscribed = member.subscribed(knownClass.handle());
    BitSet inScope = new BitSet();
    for (int handle = subscribed.nextSetBit(0);
        handle >= 0;
        handle = subscribed.nextSetBit(handle + 1)) {
      Stake owner = instance.activeOwner(handle);
      if (owner != null && !owner.interests.equals(member)) {
        Attribute attribute = fdd.attribute(handle);
        inScope.set(
            handle,
            member.anyReached(
                knownClass.handle(),
                attribute,
                fdd.realize(owner.regions(handle), attribute),
                terms -> true));
      }
    }
    return inScope.equals(subscribed) ? subscribed : inScope;
  }

  private Stake discover(ObjectInstance instance, Interests member, ObjectClass knownClass) {
    Instance.Builder discovery =
        Instance.newBuilder()
            .setHandle(instance.handle)
            .setObjectClass(knownClass.handle())
            .setRegisteredClass(instance.registeredClass)
            .setName(instance.name);
    instance.deletes.forEach(delete -> discovery.addDeletes(delete.sent));
    member.member().send(Frame.newBuilder().setDiscover(discovery));
    return instances.stakes().add(instance, member, knownClass.handle(), Stake.NONE);
  }

  private static void advise(Stake stake, BitSet attributes, boolean inScope) {
    if (!attributes.isEmpty() && stake.interests.isOn(Switch.ATTRIBUTE_SCOPE_ADVISORY)) {
      stake
          .member()
          .send(
              Frame.newBuilder()
                  .setAdvisory(
                      Advisory.newBuilder()
                          .setKind(Advisory.Kind.SCOPE)
                          .setInstance(stake.instance.handle)
                          .addAllAttributes(Bits.list(attributes))
                          .setOn(inScope)));
    }
  }
}
