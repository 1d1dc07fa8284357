package org.tactusrti.lrc.object;

import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import java.util.List;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.declaration.Publications;
import org.tactusrti.lrc.region.Regions;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.lrc.support.Tally;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.routing.Bits;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Association;
import org.tactusrti.wire.proto.AttributeRegions;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.SavedLrc;

/** The services that register an object, give it update regions, and forget it. */
public final class Registration {
  private final int self;
  private final Catalog catalog;
  private final Publications publications;
  private final Reservations reservations;
  private final Regions regions;
  private final KnownInstances instances;
  private final Tally tally;
  private final Peer fedExec;

  private int registered;

  public Registration(
      int self,
      Catalog catalog,
      Publications publications,
      Reservations reservations,
      Regions regions,
      KnownInstances instances,
      Tally tally,
      Peer fedExec) {
    this.self = self;
    this.catalog = catalog;
    this.publications = publications;
    this.reservations = reservations;
    this.regions = regions;
    this.instances = instances;
    this.tally = tally;
    this.fedExec = fedExec;
  }

  public ObjectInstanceHandle register(ObjectClassHandle handle)
      throws ObjectClassNotDefined, ObjectClassNotPublished {
    return register(published(handle), madeUpName(), List.of());
  }

  public ObjectInstanceHandle register(ObjectClassHandle handle, String name)
      throws ObjectClassNotDefined,
          ObjectClassNotPublished,
          ObjectInstanceNameNotReserved,
          ObjectInstanceNameInUse,
          NotConnected {
    published(handle);
    requireFree(name);
    // Another thread may have unpublished the class while the FedExec was asked about the name.
    return register(published(handle), name, List.of());
  }

  public ObjectInstanceHandle register(
      ObjectClassHandle handle, AttributeSetRegionSetPairList pairs)
      throws ObjectClassNotDefined,
          ObjectClassNotPublished,
          AttributeNotDefined,
          AttributeNotPublished,
          InvalidRegion,
          RegionNotCreatedByThisFederate,
          InvalidRegionContext {
    ObjectClass objectClass = published(handle);
    return register(objectClass, madeUpName(), published(objectClass, pairs));
  }

  public ObjectInstanceHandle register(
      ObjectClassHandle handle, AttributeSetRegionSetPairList pairs, String name)
      throws ObjectClassNotDefined,
          ObjectClassNotPublished,
          AttributeNotDefined,
          AttributeNotPublished,
          InvalidRegion,
          RegionNotCreatedByThisFederate,
          InvalidRegionContext,
          ObjectInstanceNameNotReserved,
          ObjectInstanceNameInUse,
          NotConnected {
    published(handle);
    requireFree(name);
    ObjectClass objectClass = published(handle);
    return register(objectClass, name, published(objectClass, pairs));
  }

  private ObjectClass published(ObjectClassHandle handle)
      throws ObjectClassNotDefined, ObjectClassNotPublished {
    ObjectClass objectClass = catalog.objectClass(handle, ObjectClassNotDefined::new);
    publications.requirePublished(objectClass);
    return objectClass;
  }

  private List<AttributeRegions> published(ObjectClass of, AttributeSetRegionSetPairList given)
      throws ObjectClassNotPublished,
          AttributeNotDefined,
          AttributeNotPublished,
          InvalidRegion,
          RegionNotCreatedByThisFederate,
          InvalidRegionContext {
    List<AttributeRegions> pairs = regions.fittingPairs(of, given);
    for (AttributeRegions pair : pairs) {
      publications.requirePublished(of, Bits.of(pair.getAttributesList()));
    }
    return pairs;
  }

  private String madeUpName() {
    return "HLAobject" + self + "." + Integer.toUnsignedString(registered + 1);
  }

  private void requireFree(String name)
      throws ObjectInstanceNameNotReserved, ObjectInstanceNameInUse, NotConnected {
    reservations.requireForObject(name);
    boolean borne = reservations.isBorneOutOfSight(name);
    KnownInstance namesake = instances.find(name);
    // Any other object of this name that it knows has been deleted, though it has yet to be told.
    if (borne || (namesake != null && namesake.registrar() == self)) {
      throw new ObjectInstanceNameInUse("an object named " + Text.quote(name) + " already exists");
    }
  }

  /** Needs no round trip: the handle holds this federate's own, so no other can make it. */
  private ObjectInstanceHandle register(
      ObjectClass objectClass, String name, List<AttributeRegions> pairs) {
    long handle = ((long) self << Integer.SIZE) | Integer.toUnsignedLong(++registered);
    Instance registration =
        Instance.newBuilder()
            .setHandle(handle)
            .setObjectClass(objectClass.handle())
            .setRegisteredClass(objectClass.handle())
            .setName(name)
            .addAllPairs(pairs)
            .build();
    KnownInstance instance =
        new KnownInstance(registration, publications.attributes(objectClass.handle()));
    instance.associate(pairs, false);
    instances.add(instance);
    tally.add(Tally.Of.REGISTERED, objectClass.handle());
    fedExec.send(Frame.newBuilder().setRegister(registration));
    return instance.id;
  }

  public void associate(ObjectInstanceHandle handle, AttributeSetRegionSetPairList pairs)
      throws ObjectInstanceNotKnown,
          AttributeNotDefined,
          InvalidRegion,
          RegionNotCreatedByThisFederate,
          InvalidRegionContext {
    KnownInstance instance = instances.get(handle);
    associate(
        instance, regions.fittingPairs(catalog.objectClass(instance.knownClass), pairs), false);
  }

  public void unassociate(ObjectInstanceHandle handle, AttributeSetRegionSetPairList pairs)
      throws ObjectInstanceNotKnown,
          AttributeNotDefined,
          InvalidRegion,
          RegionNotCreatedByThisFederate {
    KnownInstance instance = instances.get(handle);
    associate(instance, regions.pairs(catalog.objectClass(instance.knownClass), pairs), true);
  }

  private void associate(KnownInstance instance, List<AttributeRegions> pairs, boolean remove) {
    instance.associate(pairs, remove);
    fedExec.send(
        Frame.newBuilder()
            .setAssociation(
                Association.newBuilder()
                    .setInstance(instance.id.value())
                    .addAllPairs(pairs)
                    .setRemove(remove)));
  }

  /** Forgets an object, which is discovered anew if it is in scope. */
  public void deleteLocally(ObjectInstanceHandle handle)
      throws ObjectInstanceNotKnown, FederateOwnsAttributes, OwnershipAcquisitionPending {
    KnownInstance instance = instances.get(handle);
    instances.requireNone(
        instance,
        instance.negotiating(AttributeState.Negotiation::isAcquisition),
        "is still acquiring",
        OwnershipAcquisitionPending::new);
    instances.requireNone(
        instance, instance.owned(), "must first divest", FederateOwnsAttributes::new);
    instances.remove(instance);
    if (instance.registrar() == self && !instance.name.startsWith("HLA")) {
      reservations.noteBorne(instance.name);
    }
    fedExec.send(Frame.newBuilder().setUndiscover(instance.id.value()));
  }

  public void save(SavedLrc.Builder saved) {
    saved.setLastObject(registered);
  }

  public void restore(SavedLrc saved) {
    registered = saved.getLastObject();
  }
}
