package org.tactusrti.lrc.declaration;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.FederateServiceInvocationsAreBeingReportedViaMOM;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.region.Regions;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.lrc.support.FederateSwitches;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.declaration.SubscriptionChange;
import org.tactusrti.routing.declaration.SubscriptionTable;
import org.tactusrti.routing.region.Extent;
import org.tactusrti.routing.region.RegionUse;
import org.tactusrti.wire.proto.AttributeRegions;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Ranges;
import org.tactusrti.wire.proto.SavedLrc;
import org.tactusrti.wire.proto.Subscription;

/**
 * What this federate subscribes to. A change waits for the FedExec, so that once the call has
 * returned it holds for whatever anyone sends.
 */
public final class Subscriptions {
  private static final String DEFAULT_RATE = "HLAdefault";
  private static final List<Integer> EVERYWHERE = List.of(SubscriptionTable.DEFAULT_REGION);

  private final Catalog catalog;
  private final Regions regions;
  private final FederateSwitches switches;
  private final Listener listener;
  private final Peer fedExec;
  private final SubscriptionTable objects = new SubscriptionTable();
  private final SubscriptionTable interactions = new SubscriptionTable();

  /** Whether it has ever subscribed at a reduced rate, and ever with a region. */
  private boolean anyRate;

  private boolean anyRegion;

  /** Hears that a class has gained its first subscribed attribute, or lost its last. */
  @FunctionalInterface
  public interface Listener {
    /** Returns once the FedExec has acted on all that was sent before. */
    void candidatesChanged() throws NotConnected;
  }

  public Subscriptions(
      Catalog catalog,
      Regions regions,
      FederateSwitches switches,
      Listener listener,
      Peer fedExec) {
    this.listener = listener;
    this.catalog = catalog;
    this.regions = regions;
    this.switches = switches;
    this.fedExec = fedExec;
  }

  /** Subscribing, at the default rate. */
  public static Subscription.Builder actively(boolean active) {
    return Subscription.newBuilder().setPassive(!active);
  }

  public Subscription.Builder actively(boolean active, String rate)
      throws InvalidUpdateRateDesignator {
    return actively(active).setRate(catalog.updateRate(rate) == 0 ? "" : rate);
  }

  public static Subscription.Builder removal() {
    return Subscription.newBuilder().setRemove(true);
  }

  public void change(
      ObjectClassHandle handle, AttributeHandleSet attributes, Subscription.Builder how)
      throws ObjectClassNotDefined, AttributeNotDefined, NotConnected {
    ObjectClass objectClass = objectClass(handle);
    change(objectClass, everywhere(catalog.attributes(objectClass, attributes)), how);
  }

  /** Leaves subscriptions with regions as they are. */
  public void unsubscribe(ObjectClassHandle handle) throws ObjectClassNotDefined, NotConnected {
    ObjectClass objectClass = objectClass(handle);
    change(objectClass, everywhere(attributes(objectClass.handle())), removal());
  }

  public void subscribe(
      ObjectClassHandle handle, AttributeSetRegionSetPairList pairs, Subscription.Builder how)
      throws ObjectClassNotDefined,
          AttributeNotDefined,
          InvalidRegion,
          RegionNotCreatedByThisFederate,
          InvalidRegionContext,
          NotConnected {
    ObjectClass objectClass = objectClass(handle);
    change(objectClass, regions.fittingPairs(objectClass, pairs), how);
  }

  public void unsubscribe(ObjectClassHandle handle, AttributeSetRegionSetPairList pairs)
      throws ObjectClassNotDefined,
          AttributeNotDefined,
          InvalidRegion,
          RegionNotCreatedByThisFederate,
          NotConnected {
    ObjectClass objectClass = objectClass(handle);
    change(objectClass, regions.pairs(objectClass, pairs), removal());
  }

  private ObjectClass objectClass(ObjectClassHandle handle) throws ObjectClassNotDefined {
    return catalog.objectClass(handle, ObjectClassNotDefined::new);
  }

  private static List<AttributeRegions> everywhere(BitSet attributes) {
    return List.of(
        AttributeRegions.newBuilder()
            .addAllAttributes(Bits.list(attributes))
            .addAllRegions(EVERYWHERE)
            .build());
  }

  private void change(
      ObjectClass objectClass, List<AttributeRegions> pairs, Subscription.Builder how)
      throws NotConnected {
    confirm(how.setObjectClass(objectClass.handle()).addAllPairs(pairs).build());
  }

  public void subscribe(InteractionClassHandle handle, boolean active)
      throws InteractionClassNotDefined,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          NotConnected {
    change(subscribable(handle), EVERYWHERE, actively(active));
  }

  public void subscribe(InteractionClassHandle handle, RegionHandleSet within, boolean active)
      throws InteractionClassNotDefined,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InvalidRegion,
          RegionNotCreatedByThisFederate,
          InvalidRegionContext,
          NotConnected {
    InteractionClass interactionClass = subscribable(handle);
    change(interactionClass, regions.fitting(interactionClass, within), actively(active));
  }

  public void unsubscribe(InteractionClassHandle handle)
      throws InteractionClassNotDefined, NotConnected {
    change(
        catalog.interactionClass(handle, InteractionClassNotDefined::new), EVERYWHERE, removal());
  }

  public void unsubscribe(InteractionClassHandle handle, RegionHandleSet within)
      throws InteractionClassNotDefined,
          InvalidRegion,
          RegionNotCreatedByThisFederate,
          NotConnected {
    change(
        catalog.interactionClass(handle, InteractionClassNotDefined::new),
        regions.numbers(within),
        removal());
  }

  private InteractionClass subscribable(InteractionClassHandle handle)
      throws InteractionClassNotDefined, FederateServiceInvocationsAreBeingReportedViaMOM {
    InteractionClass interactionClass =
        catalog.interactionClass(handle, InteractionClassNotDefined::new);
    if (isBarred(interactionClass.handle())) {
      throw new FederateServiceInvocationsAreBeingReportedViaMOM(
          "this federate's own services are being reported; have HLAsetServiceReporting turn that off first");
    }
    return interactionClass;
  }

  /** A federate whose callbacks are reported hears no reports, or each would bring the next. */
  private boolean isBarred(int interactionClass) {
    return switches.isOn(Switch.SERVICE_REPORTING) && interactionClass == catalog.serviceReports();
  }

  private void change(
      InteractionClass interactionClass, List<Integer> within, Subscription.Builder how)
      throws NotConnected {
    confirm(
        how.setInteractionClass(interactionClass.handle())
            .addPairs(AttributeRegions.newBuilder().addAllRegions(within))
            .build());
  }

  private void confirm(Subscription change) throws NotConnected {
    boolean wasEmpty = attributes(change.getObjectClass()).isEmpty();
    apply(change);
    if (wasEmpty == attributes(change.getObjectClass()).isEmpty()) {
      fedExec.confirm(Frame.newBuilder().setSubscription(change));
    } else {
      fedExec.send(Frame.newBuilder().setSubscription(change));
      listener.candidatesChanged();
    }
  }

  private void apply(Subscription change) {
    (change.hasObjectClass() ? objects : interactions).apply(decode(change));
    anyRate |= !change.getRate().isEmpty();
    anyRegion |=
        change.getPairsList().stream().anyMatch(pair -> !pair.getRegionsList().equals(EVERYWHERE));
  }

  /** The attributes that are subscribed at this very class, with any region. */
  public BitSet attributes(int objectClass) {
    return objects.attributes(objectClass);
  }

  /** The nearest subscribed class, from the registered one up; 0 if there is none. */
  public int candidateClass(int registeredClass) {
    ObjectClass candidate = catalog.objectClass(registeredClass);
    while (candidate != null && attributes(candidate.handle()).isEmpty()) {
      candidate = candidate.parent();
    }
    return candidate == null ? 0 : candidate.handle();
  }

  public SubscriptionTable objects() {
    return objects;
  }

  public SubscriptionTable interactions() {
    return interactions;
  }

  public boolean uses(int region) {
    return objects.uses(region) || interactions.uses(region);
  }

  /** The nearest subscribed class, from the sent one up; null if there is none. */
  public @Nullable InteractionClass receivedClass(int sentClass) {
    InteractionClass candidate = isBarred(sentClass) ? null : catalog.interactionClass(sentClass);
    while (candidate != null && interactions.attributes(candidate.handle()).isEmpty()) {
      candidate = candidate.parent();
    }
    return candidate;
  }

  /** The name of the highest rate at which any of these terms subscribes. */
  public String fastest(Stream<SubscriptionTable.Terms> terms) {
    return terms
        .map(each -> each.rate().isEmpty() ? DEFAULT_RATE : each.rate())
        .max(
            Comparator.comparingDouble(
                rate -> rate.equals(DEFAULT_RATE) ? Double.POSITIVE_INFINITY : hertz(rate)))
        .orElse(DEFAULT_RATE);
  }

  private double hertz(String rate) {
    return catalog.model().updateRate(rate).orElse(0);
  }

  /** The least nanoseconds between two best-effort reflections of an attribute. */
  public long spacing(int objectClass, int attribute) {
    double hertz = anyRate ? hertz(fastest(objects.terms(objectClass, attribute).stream())) : 0;
    return hertz == 0 ? 0 : (long) Math.min(Math.ceil(1e9 / hertz), Long.MAX_VALUE / 4.0);
  }

  /** Whether an update sent with these regions reaches the subscription of an attribute. */
  public boolean isReached(int objectClass, int attribute, List<Ranges> sent) {
    if (!anyRegion && sent.isEmpty()) {
      return attributes(objectClass).get(attribute);
    }
    List<Integer> available = catalog.attribute(attribute).dimensions();
    return regions
        .table()
        .anyReached(
            objects.regions(objectClass, attribute),
            available,
            realize(sent, available),
            terms -> true);
  }

  /**
   * Whether an interaction sent with these regions reaches the subscription of its received class.
   */
  public boolean isReached(InteractionClass received, int sentClass, List<Ranges> sent) {
    return (!anyRegion && sent.isEmpty())
        || regions
            .table()
            .anyReached(
                interactions.regions(received.handle(), SubscriptionTable.WHOLE_CLASS),
                received.dimensions(),
                realize(sent, catalog.interactionClass(sentClass).dimensions()),
                terms -> true);
  }

  private List<Extent> realize(List<Ranges> ranges, List<Integer> available) {
    return ranges.stream()
        .map(each -> Regions.extent(each).realize(available, catalog.model()))
        .toList();
  }

  public void save(SavedLrc.Builder saved) {
    objects.describe(true).forEach(change -> saved.addSubscriptions(encode(change)));
    interactions.describe(false).forEach(change -> saved.addSubscriptions(encode(change)));
  }

  private static SubscriptionChange decode(Subscription change) {
    List<RegionUse> uses = new ArrayList<>();
    for (AttributeRegions pair : change.getPairsList()) {
      uses.add(new RegionUse(pair.getAttributesList(), pair.getRegionsList()));
    }
    return new SubscriptionChange(
        change.hasObjectClass(),
        change.hasObjectClass() ? change.getObjectClass() : change.getInteractionClass(),
        uses,
        change.getRemove(),
        change.getPassive(),
        change.getRate());
  }

  private static Subscription.Builder encode(SubscriptionChange change) {
    Subscription.Builder frame =
        Subscription.newBuilder().setPassive(change.passive()).setRate(change.rate());
    for (RegionUse use : change.uses()) {
      frame.addPairsBuilder().addAllAttributes(use.attributes()).addAllRegions(use.regions());
    }
    return change.ofObjects()
        ? frame.setObjectClass(change.classHandle())
        : frame.setInteractionClass(change.classHandle());
  }

  public void restore(SavedLrc saved) {
    saved.getSubscriptionsList().forEach(this::apply);
  }
}
