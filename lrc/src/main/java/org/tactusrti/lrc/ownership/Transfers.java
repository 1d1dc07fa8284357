package org.tactusrti.lrc.ownership;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516e.exceptions.AttributeAlreadyBeingAcquired;
import hla.rti1516e.exceptions.AttributeAlreadyBeingDivested;
import hla.rti1516e.exceptions.AttributeAlreadyOwned;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.declaration.Publications;
import org.tactusrti.lrc.object.AttributeState.Negotiation;
import org.tactusrti.lrc.object.KnownInstance;
import org.tactusrti.lrc.object.KnownInstances;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.lrc.support.Handles;
import org.tactusrti.routing.Bits;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Ownership.Kind;

/** The ownership services. Each checks all its attributes before it changes any. */
public final class Transfers implements Publications.Holdings {
  private final Catalog catalog;
  private final Publications publications;
  private final KnownInstances instances;
  private final Peer fedExec;

  public Transfers(
      Catalog catalog, Publications publications, KnownInstances instances, Peer fedExec) {
    this.catalog = catalog;
    this.publications = publications;
    this.instances = instances;
    this.fedExec = fedExec;
  }

  public void divest(ObjectInstanceHandle handle, AttributeHandleSet handles)
      throws ObjectInstanceNotKnown, AttributeNotDefined, AttributeNotOwned {
    KnownInstance instance = instances.get(handle);
    BitSet attributes = instances.owned(instance, handles);
    instance.lose(attributes);
    fedExec.send(instance.ownershipFrame(Kind.DIVEST, attributes));
  }

  public void offer(ObjectInstanceHandle handle, AttributeHandleSet handles, byte @Nullable [] tag)
      throws ObjectInstanceNotKnown,
          AttributeNotDefined,
          AttributeNotOwned,
          AttributeAlreadyBeingDivested,
          RTIinternalError {
    KnownInstance instance = instances.get(handle);
    BitSet attributes = instances.owned(instance, handles);
    instances.requireNone(
        instance,
        Bits.both(attributes, instance.negotiating(Negotiation::isDivestiture)),
        "is already divesting",
        AttributeAlreadyBeingDivested::new);
    fedExec.send(tagged(instance.ownershipFrame(Kind.OFFER, attributes), tag));
    instance.negotiate(attributes, Negotiation.DIVESTING);
  }

  public void cancelOffer(ObjectInstanceHandle handle, AttributeHandleSet handles)
      throws ObjectInstanceNotKnown,
          AttributeNotDefined,
          AttributeNotOwned,
          AttributeDivestitureWasNotRequested {
    KnownInstance instance = instances.get(handle);
    BitSet attributes = instances.owned(instance, handles);
    instances.requireNone(
        instance,
        Bits.without(attributes, instance.negotiating(Negotiation::isDivestiture)),
        "is not divesting",
        AttributeDivestitureWasNotRequested::new);
    instance.negotiate(attributes, Negotiation.NONE);
    fedExec.send(instance.ownershipFrame(Kind.CANCEL_OFFER, attributes));
  }

  public void confirm(
      ObjectInstanceHandle handle, AttributeHandleSet handles, byte @Nullable [] tag)
      throws ObjectInstanceNotKnown,
          AttributeNotDefined,
          AttributeNotOwned,
          AttributeDivestitureWasNotRequested,
          NoAcquisitionPending,
          NotConnected,
          RTIinternalError {
    KnownInstance instance = instances.get(handle);
    BitSet attributes = instances.owned(instance, handles);
    instances.requireNone(
        instance,
        Bits.without(attributes, instance.negotiating(Negotiation.CONFIRMING::equals)),
        "has not been asked to confirm its divestiture of",
        AttributeDivestitureWasNotRequested::new);
    Frame.Builder confirmation = tagged(instance.ownershipFrame(Kind.CONFIRM, attributes), tag);
    // A new request for confirmation may follow the answer, and have its turn before this thread
    // goes on.
    instance.negotiate(attributes, Negotiation.DIVESTING);
    BitSet unwanted = handOver(instance, confirmation);
    if (!unwanted.isEmpty()) {
      instance.negotiate(
          Bits.both(
              Bits.without(attributes, unwanted), instance.negotiating(Negotiation::isDivestiture)),
          Negotiation.CONFIRMING);
    }
    instances.requireNone(
        instance, unwanted, "no longer has a taker for", NoAcquisitionPending::new);
    instance.lose(attributes);
  }

  public AttributeHandleSet divestIfWanted(ObjectInstanceHandle handle, AttributeHandleSet handles)
      throws ObjectInstanceNotKnown, AttributeNotDefined, AttributeNotOwned, NotConnected {
    KnownInstance instance = instances.get(handle);
    BitSet divested =
        handOver(
            instance,
            instance.ownershipFrame(Kind.DIVEST_IF_WANTED, instances.owned(instance, handles)));
    instance.lose(divested);
    return Handles.attributes(divested.stream());
  }

  /**
   * Returns the attributes in the FedExec's answer. Other threads' calls on the object wait for it.
   */
  private BitSet handOver(KnownInstance instance, Frame.Builder call) throws NotConnected {
    instance.handingOver = true;
    try {
      return Bits.of(fedExec.call(call).getOwnership().getAttributesList());
    } finally {
      instance.handingOver = false;
    }
  }

  public void deny(ObjectInstanceHandle handle, AttributeHandleSet handles)
      throws ObjectInstanceNotKnown, AttributeNotDefined, AttributeNotOwned {
    KnownInstance instance = instances.get(handle);
    fedExec.send(instance.ownershipFrame(Kind.DENY, instances.owned(instance, handles)));
  }

  public void acquire(
      ObjectInstanceHandle handle, AttributeHandleSet handles, byte @Nullable [] tag)
      throws ObjectInstanceNotKnown,
          AttributeNotDefined,
          ObjectClassNotPublished,
          AttributeNotPublished,
          FederateOwnsAttributes,
          RTIinternalError {
    KnownInstance instance = instances.get(handle);
    BitSet attributes = Bits.without(acquirable(instance, handles), insisting(instance));
    fedExec.send(tagged(instance.ownershipFrame(Kind.ACQUIRE, attributes), tag));
    instance.negotiate(attributes, Negotiation.ACQUIRING);
  }

  public void acquireIfAvailable(ObjectInstanceHandle handle, AttributeHandleSet handles)
      throws ObjectInstanceNotKnown,
          AttributeNotDefined,
          ObjectClassNotPublished,
          AttributeNotPublished,
          FederateOwnsAttributes,
          AttributeAlreadyBeingAcquired {
    KnownInstance instance = instances.get(handle);
    BitSet attributes =
        Bits.without(
            acquirable(instance, handles), instance.negotiating(Negotiation.WILLING::equals));
    instances.requireNone(
        instance,
        Bits.both(attributes, insisting(instance)),
        "is already acquiring",
        AttributeAlreadyBeingAcquired::new);
    instance.negotiate(attributes, Negotiation.WILLING);
    Frame.Builder claim = instance.ownershipFrame(Kind.ACQUIRE, attributes);
    claim.getOwnershipBuilder().setIfAvailable(true);
    fedExec.send(claim);
  }

  private BitSet acquirable(KnownInstance instance, AttributeHandleSet handles)
      throws AttributeNotDefined,
          ObjectClassNotPublished,
          AttributeNotPublished,
          FederateOwnsAttributes {
    BitSet attributes = instances.attributes(instance, handles);
    publications.requirePublished(catalog.objectClass(instance.knownClass), attributes);
    instances.requireNone(
        instance,
        Bits.both(attributes, instance.owned()),
        "already owns",
        FederateOwnsAttributes::new);
    return attributes;
  }

  /** The attributes with an acquisition pending, other than one if available. */
  static BitSet insisting(KnownInstance instance) {
    return instance.negotiating(
        step -> step == Negotiation.ACQUIRING || step == Negotiation.CANCELLING);
  }

  public void cancelAcquisition(ObjectInstanceHandle handle, AttributeHandleSet handles)
      throws ObjectInstanceNotKnown,
          AttributeNotDefined,
          AttributeAlreadyOwned,
          AttributeAcquisitionWasNotRequested {
    KnownInstance instance = instances.get(handle);
    BitSet attributes = instances.attributes(instance, handles);
    instances.requireNone(
        instance,
        Bits.both(attributes, instance.owned()),
        "already owns",
        AttributeAlreadyOwned::new);
    instances.requireNone(
        instance,
        Bits.without(attributes, insisting(instance)),
        "has no acquisition to cancel for",
        AttributeAcquisitionWasNotRequested::new);
    instance.negotiate(attributes, Negotiation.CANCELLING);
    fedExec.send(instance.ownershipFrame(Kind.CANCEL_ACQUISITION, attributes));
  }

  public void query(ObjectInstanceHandle handle, AttributeHandle attribute)
      throws ObjectInstanceNotKnown, AttributeNotDefined {
    KnownInstance instance = instances.get(handle);
    fedExec.send(
        instance.ownershipFrame(
            Kind.QUERY, Bits.of(List.of(instances.attribute(instance, attribute)))));
  }

  public boolean isOwned(ObjectInstanceHandle handle, AttributeHandle attribute)
      throws ObjectInstanceNotKnown, AttributeNotDefined {
    KnownInstance instance = instances.get(handle);
    return instance.owned().get(instances.attribute(instance, attribute));
  }

  /** Takes or gives up an attribute with nobody's consent, for the management object model. */
  public void force(ObjectInstanceHandle handle, AttributeHandle attribute, boolean owned)
      throws RTIexception {
    KnownInstance instance = instances.get(handle);
    BitSet attributes = Bits.of(List.of(instances.attribute(instance, attribute)));
    if (instance.isTheRtis() && catalog.attributeNames(attributes).startsWith("HLA")) {
      throw new AttributeNotOwned(
          "the RTI keeps "
              + catalog.attributeNames(attributes)
              + " of object "
              + Text.quote(instance.name));
    }
    if (owned) {
      publications.requirePublished(catalog.objectClass(instance.knownClass), attributes);
      fedExec.send(instance.ownershipFrame(Kind.SEIZE, attributes));
    } else if (attributes.intersects(instance.owned())) {
      divest(handle, Handles.attributes(attributes.stream()));
    }
  }

  @Override
  public void requireNoAcquisition(int objectClass, BitSet attributes)
      throws OwnershipAcquisitionPending {
    for (KnownInstance instance : instances.knownAs(objectClass)) {
      instances.requireNone(
          instance,
          Bits.both(attributes, instance.negotiating(Negotiation::isAcquisition)),
          "is still acquiring",
          OwnershipAcquisitionPending::new);
    }
  }

  @Override
  public void unpublished(int objectClass, BitSet attributes) {
    instances.knownOrRemovedAs(objectClass).forEach(instance -> instance.lose(attributes));
  }

  /**
   * Refuses a resignation that would leave anything owned or being acquired.
   *
   * @param deleted tells the objects that are as good as gone already
   */
  public void requireMayResign(Resignation how, LongPredicate deleted)
      throws OwnershipAcquisitionPending, FederateOwnsAttributes {
    for (KnownInstance instance : how.cancels() ? List.<KnownInstance>of() : instances.all()) {
      instances.requireNone(
          instance,
          instance.negotiating(Negotiation::isAcquisition),
          "needs a resign action that cancels its acquisition of",
          OwnershipAcquisitionPending::new);
    }
    int privilege = catalog.model().privilegeToDelete().handle();
    for (KnownInstance instance : instances.all()) {
      if (!how.divests()
          && !instance.owned().isEmpty()
          && !(how.deletes() && instance.owned().get(privilege))
          && !deleted.test(instance.id.value())) {
        throw new FederateOwnsAttributes(
            "this federate owns attributes of object "
                + Text.quote(instance.name)
                + "; resign with an action that "
                + (how.deletes() ? "" : "deletes or ")
                + "divests them");
      }
    }
  }

  /** Gives back what may have been awarded unannounced, lest a resignation delete its object. */
  public void withdrawAcquisitions() {
    for (KnownInstance instance : instances.all()) {
      BitSet pending = instance.negotiating(Negotiation::isAcquisition);
      if (!pending.isEmpty()) {
        fedExec.send(instance.ownershipFrame(Kind.WITHDRAW, pending));
      }
    }
  }

  private Frame.Builder tagged(Frame.Builder frame, byte @Nullable [] tag) throws RTIinternalError {
    frame.getOwnershipBuilder().setTag(fedExec.tag(tag));
    return frame;
  }
}
