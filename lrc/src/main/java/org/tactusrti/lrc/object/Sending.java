package org.tactusrti.lrc.object;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.connection.Bytes;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.declaration.Publications;
import org.tactusrti.lrc.region.Regions;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.lrc.support.Handles;
import org.tactusrti.lrc.support.Tally;
import org.tactusrti.lrc.time.Stamping;
import org.tactusrti.lrc.time.TimedSending;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Message;

/**
 * The services that send: update, interaction and delete. Each checks all before it sends anything,
 * and none waits for the FedExec.
 */
public final class Sending {
  private final int self;
  private final Catalog catalog;
  private final Publications publications;
  private final Regions regions;
  private final KnownInstances instances;
  private final Tally tally;
  private final TimedSending<?> time;
  private final Peer fedExec;

  public Sending(
      int self,
      Catalog catalog,
      Publications publications,
      Regions regions,
      KnownInstances instances,
      TimedSending<?> time,
      Tally tally,
      Peer fedExec) {
    this.self = self;
    this.catalog = catalog;
    this.publications = publications;
    this.instances = instances;
    this.time = time;
    this.regions = regions;
    this.tally = tally;
    this.fedExec = fedExec;
  }

  public void update(
      ObjectInstanceHandle handle, AttributeHandleValueMap values, byte @Nullable [] tag)
      throws ObjectInstanceNotKnown, AttributeNotDefined, AttributeNotOwned, RTIinternalError {
    KnownInstance instance = instances.get(handle);
    send(instance, passels(instance, values, tag), tag, Stamping.NONE);
  }

  public MessageRetractionReturn update(
      ObjectInstanceHandle handle,
      AttributeHandleValueMap values,
      byte @Nullable [] tag,
      LogicalTime<?, ?> when)
      throws ObjectInstanceNotKnown,
          AttributeNotDefined,
          AttributeNotOwned,
          InvalidLogicalTime,
          RTIinternalError {
    KnownInstance instance = instances.get(handle);
    Passels passels = passels(instance, values, tag);
    TimedSending<?>.Stamp stamp = time.stamp(when, passels.preferredOrder());
    if (stamp.isOrdered(passels.preferredOrder())) {
      stamp.requireAlive(instance.id.value());
    }
    send(instance, passels, tag, stamp);
    return stamp.receipt();
  }

  private Passels passels(
      KnownInstance instance, AttributeHandleValueMap values, byte @Nullable [] tag)
      throws AttributeNotDefined, AttributeNotOwned, RTIinternalError {
    ObjectClass objectClass = catalog.objectClass(instance.knownClass);
    Passels passels = new Passels(regions);
    for (Map.Entry<AttributeHandle, byte[]> value : values.entrySet()) {
      Attribute attribute = catalog.attribute(objectClass, value.getKey());
      if (!instance.owned().get(attribute.handle())) {
        throw new AttributeNotOwned(
            "this federate does not own "
                + attribute.name()
                + " of object "
                + Text.quote(instance.name)
                + "; it owns what it has acquired, or published when it registered the object");
      }
      passels.add(attribute, instance.state(attribute.handle()), Bytes.of(value.getValue()));
    }
    fedExec.requireFit(passels.size() + length(tag), "the update");
    return passels;
  }

  private void send(
      KnownInstance instance, Passels passels, byte @Nullable [] tag, Stamping stamping) {
    passels.send(
        stamping,
        passel -> {
          tally.add(
              passel.getBestEffort() ? Tally.Of.BEST_EFFORT_UPDATES : Tally.Of.RELIABLE_UPDATES,
              instance.registeredClass);
          send(passel, instance.id.value(), tag);
        });
    tally.add(Tally.Of.UPDATE_CALLS, instance.registeredClass);
    if (!instance.updated) {
      instance.updated = true;
      tally.add(Tally.Of.OBJECTS_UPDATED, instance.registeredClass);
    }
  }

  public void interact(
      InteractionClassHandle handle, ParameterHandleValueMap values, byte @Nullable [] tag)
      throws InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          RTIinternalError {
    InteractionClass sent = publications.published(handle);
    interact(sent, interaction(sent, values, tag), tag, Stamping.NONE);
  }

  public MessageRetractionReturn interact(
      InteractionClassHandle handle,
      ParameterHandleValueMap values,
      byte @Nullable [] tag,
      LogicalTime<?, ?> when)
      throws InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidLogicalTime,
          RTIinternalError {
    InteractionClass sent = publications.published(handle);
    return interact(sent, interaction(sent, values, tag), tag, time.stamp(when, order(sent)));
  }

  public void interactWithin(
      InteractionClassHandle handle,
      ParameterHandleValueMap values,
      RegionHandleSet within,
      byte @Nullable [] tag)
      throws InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidRegion,
          RegionNotCreatedByThisFederate,
          InvalidRegionContext,
          RTIinternalError {
    InteractionClass sent = publications.published(handle);
    interactWithin(
        sent, interaction(sent, values, tag), regions.fitting(sent, within), tag, Stamping.NONE);
  }

  public MessageRetractionReturn interactWithin(
      InteractionClassHandle handle,
      ParameterHandleValueMap values,
      RegionHandleSet within,
      byte @Nullable [] tag,
      LogicalTime<?, ?> when)
      throws InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidRegion,
          RegionNotCreatedByThisFederate,
          InvalidRegionContext,
          InvalidLogicalTime,
          RTIinternalError {
    InteractionClass sent = publications.published(handle);
    return interactWithin(
        sent,
        interaction(sent, values, tag),
        regions.fitting(sent, within),
        tag,
        time.stamp(when, order(sent)));
  }

  /** An empty set of regions overlaps nothing, so nothing is sent. */
  private MessageRetractionReturn interactWithin(
      InteractionClass sent,
      Message.Builder message,
      List<Integer> within,
      byte @Nullable [] tag,
      Stamping stamp) {
    return within.isEmpty()
        ? stamp.receipt()
        : interact(sent, message.addAllRegions(regions.ranges(within)), tag, stamp);
  }

  private MessageRetractionReturn interact(
      InteractionClass sent, Message.Builder message, byte @Nullable [] tag, Stamping stamp) {
    stamp.mark(message, stamp.isOrdered(order(sent)));
    tally.add(
        message.getBestEffort() ? Tally.Of.BEST_EFFORT_SENT : Tally.Of.RELIABLE_SENT,
        sent.handle());
    send(message, sent.handle(), tag);
    return stamp.receipt();
  }

  private OrderType order(InteractionClass sent) {
    return publications.manner(sent.handle()).orderOr(Handles.order(sent.order()));
  }

  private Message.Builder interaction(
      InteractionClass sent, @Nullable ParameterHandleValueMap values, byte @Nullable [] tag)
      throws InteractionParameterNotDefined, RTIinternalError {
    Message.Builder message =
        Message.newBuilder()
            .setKind(Message.Kind.INTERACTION)
            .setBestEffort(!publications.manner(sent.handle()).reliableOr(sent.reliable()));
    long size = length(tag);
    if (values != null) {
      for (Map.Entry<ParameterHandle, byte[]> value : values.entrySet()) {
        message
            .addHandles(catalog.parameter(sent, value.getKey()).handle())
            .addValues(Bytes.of(value.getValue()));
        size += length(value.getValue());
      }
    }
    fedExec.requireFit(size, "the interaction");
    return message;
  }

  public void delete(ObjectInstanceHandle handle, byte @Nullable [] tag)
      throws ObjectInstanceNotKnown, DeletePrivilegeNotHeld, RTIinternalError {
    KnownInstance instance = deletable(handle, tag);
    instances.remove(instance);
    tally.add(Tally.Of.DELETED, instance.registeredClass);
    send(Message.newBuilder().setKind(Message.Kind.DELETE), instance.id.value(), tag);
  }

  public MessageRetractionReturn delete(
      ObjectInstanceHandle handle, byte @Nullable [] tag, LogicalTime<?, ?> when)
      throws ObjectInstanceNotKnown, DeletePrivilegeNotHeld, InvalidLogicalTime, RTIinternalError {
    KnownInstance instance = deletable(handle, tag);
    Attribute privilege = catalog.model().privilegeToDelete();
    OrderType preferred =
        instance.state(privilege.handle()).manner.orderOr(Handles.order(privilege.order()));
    TimedSending<?>.Stamp stamp = time.stamp(when, preferred);
    tally.add(Tally.Of.DELETED, instance.registeredClass);
    Message.Builder message = Message.newBuilder().setKind(Message.Kind.DELETE);
    stamp.mark(message, stamp.isOrdered(preferred));
    send(message, instance.id.value(), tag);
    if (stamp.isOrdered(preferred)) {
      stamp.doom(instance.id.value());
    } else {
      instances.remove(instance);
    }
    return stamp.receipt();
  }

  private KnownInstance deletable(ObjectInstanceHandle handle, byte @Nullable [] tag)
      throws ObjectInstanceNotKnown, DeletePrivilegeNotHeld, RTIinternalError {
    KnownInstance instance = instances.get(handle);
    if (!instance.owned().get(catalog.model().privilegeToDelete().handle())) {
      throw new DeletePrivilegeNotHeld(
          "this federate does not own HLAprivilegeToDeleteObject of object "
              + Text.quote(instance.name));
    }
    if (time.isDoomed(instance.id.value())) {
      throw new DeletePrivilegeNotHeld(
          "a timestamped delete of object "
              + Text.quote(instance.name)
              + " has already been sent; retract it first");
    }
    fedExec.requireFit(length(tag), "the tag");
    return instance;
  }

  private void send(Message.Builder message, long subject, byte @Nullable [] tag) {
    fedExec.send(message.setSender(self).setSubject(subject).setTag(Bytes.of(tag)));
  }

  private static int length(byte @Nullable [] bytes) {
    return bytes == null ? 0 : bytes.length;
  }
}
