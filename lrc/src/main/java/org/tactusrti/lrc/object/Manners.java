package org.tactusrti.lrc.object;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.AttributeAlreadyBeingChanged;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.InteractionClassAlreadyBeingChanged;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.declaration.Manner;
import org.tactusrti.lrc.declaration.Publications;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.lrc.support.Handles;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.handle.AttributeId;
import org.tactusrti.objectmodel.handle.FederateId;
import org.tactusrti.objectmodel.handle.InteractionClassId;
import org.tactusrti.objectmodel.handle.TransportationId;
import org.tactusrti.routing.Bits;
import org.tactusrti.wire.proto.Advisory;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Transportation;

/** The services that change and query how an attribute or an interaction travels. */
public final class Manners {
  private final Catalog catalog;
  private final Publications publications;
  private final KnownInstances instances;
  private final Peer fedExec;

  public Manners(
      Catalog catalog, Publications publications, KnownInstances instances, Peer fedExec) {
    this.catalog = catalog;
    this.publications = publications;
    this.instances = instances;
    this.fedExec = fedExec;
  }

  public void changeOrder(
      ObjectInstanceHandle handle, AttributeHandleSet attributes, OrderType order)
      throws ObjectInstanceNotKnown, AttributeNotDefined, AttributeNotOwned {
    requireNonNull(order);
    KnownInstance instance = instances.get(handle);
    instances.owned(instance, attributes).stream()
        .forEach(attribute -> instance.stateToChange(attribute).manner.order = order);
  }

  public void changeTransportation(
      ObjectInstanceHandle handle, AttributeHandleSet handles, TransportationTypeHandle to)
      throws ObjectInstanceNotKnown,
          AttributeNotDefined,
          AttributeNotOwned,
          AttributeAlreadyBeingChanged,
          InvalidTransportationType {
    KnownInstance instance = instances.get(handle);
    BitSet attributes = instances.owned(instance, handles);
    boolean bestEffort = Handles.isBestEffort(to);
    instances.requireNone(
        instance,
        Bits.both(attributes, changing(instance)),
        "waits for the confirmation of a change to",
        AttributeAlreadyBeingChanged::new);
    attributes.stream()
        .forEach(
            attribute -> instance.stateToChange(attribute).manner.changingTransportation = true);
    send(
        Transportation.newBuilder()
            .setInstance(instance.id.value())
            .addAllAttributes(Bits.list(attributes))
            .setBestEffort(bestEffort));
  }

  private static BitSet changing(KnownInstance instance) {
    return instance.touched(state -> state.manner.changingTransportation);
  }

  public void changeTransportation(InteractionClassHandle handle, TransportationTypeHandle to)
      throws InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionClassAlreadyBeingChanged,
          InvalidTransportationType {
    InteractionClass interactionClass = publications.published(handle);
    boolean bestEffort = Handles.isBestEffort(to);
    Manner manner = publications.mannerToChange(interactionClass.handle());
    if (manner.changingTransportation) {
      throw new InteractionClassAlreadyBeingChanged(
          "this federate waits for the confirmation of a change to " + interactionClass.name());
    }
    manner.changingTransportation = true;
    send(
        Transportation.newBuilder()
            .setInteractionClass(interactionClass.handle())
            .setBestEffort(bestEffort));
  }

  public void queryTransportation(ObjectInstanceHandle handle, AttributeHandle attribute)
      throws ObjectInstanceNotKnown, AttributeNotDefined {
    KnownInstance instance = instances.get(handle);
    send(
        Transportation.newBuilder()
            .setQuery(true)
            .setInstance(instance.id.value())
            .addAttributes(instances.attribute(instance, attribute)));
  }

  public void queryTransportation(FederateHandle federate, InteractionClassHandle handle)
      throws InteractionClassNotDefined, RTIinternalError {
    int interactionClass =
        catalog.interactionClass(handle, InteractionClassNotDefined::new).handle();
    if (!(federate instanceof FederateId id)) {
      throw new RTIinternalError(federate + " is not the handle of a federate");
    }
    send(
        Transportation.newBuilder()
            .setQuery(true)
            .setInteractionClass(interactionClass)
            .setFederate(id.value()));
  }

  private void send(Transportation.Builder request) {
    fedExec.send(Frame.newBuilder().setTransportation(request));
  }

  /** A change takes effect with its confirmation. */
  public @Nullable Callback take(Transportation answer) {
    TransportationId type = Handles.transportation(answer.getBestEffort());
    if (answer.hasInteractionClass()) {
      InteractionClassId id = new InteractionClassId(answer.getInteractionClass());
      if (answer.getQuery()) {
        return federate ->
            federate.reportInteractionTransportationType(
                new FederateId(answer.getFederate()), id, type);
      }
      confirm(publications.mannerToChange(id.value()), answer);
      return federate -> federate.confirmInteractionTransportationTypeChange(id, type);
    }
    KnownInstance instance = instances.find(answer.getInstance());
    if (instance == null) {
      return null;
    }
    if (answer.getQuery()) {
      return federate ->
          federate.reportAttributeTransportationType(
              instance.id, new AttributeId(answer.getAttributes(0)), type);
    }
    BitSet changed = Bits.both(Bits.of(answer.getAttributesList()), changing(instance));
    changed.stream()
        .forEach(attribute -> confirm(instance.stateToChange(attribute).manner, answer));
    return changed.isEmpty()
        ? null
        : federate ->
            federate.confirmAttributeTransportationTypeChange(
                instance.id, Handles.attributes(changed.stream()), type);
  }

  private static void confirm(Manner manner, Transportation answer) {
    manner.reliable = !answer.getBestEffort();
    manner.changingTransportation = false;
  }

  /**
   * The highest rate at which any federate actively subscribes to it; 0 for the default, or none.
   */
  public double updateRate(ObjectInstanceHandle handle, AttributeHandle attribute)
      throws ObjectInstanceNotKnown, AttributeNotDefined, NotConnected {
    KnownInstance instance = instances.get(handle);
    Advisory.Builder query =
        Advisory.newBuilder()
            .setInstance(instance.id.value())
            .addAttributes(instances.attribute(instance, attribute));
    return catalog
        .model()
        .updateRate(fedExec.call(Frame.newBuilder().setUpdateRate(query)).getUpdateRate().getRate())
        .orElse(0);
  }
}
