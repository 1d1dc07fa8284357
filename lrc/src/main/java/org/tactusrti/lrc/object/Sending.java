package org.tactusrti.lrc.object;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.connection.Bytes;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.declaration.Publications;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.lrc.time.Stamping;
import org.tactusrti.lrc.time.TimedSending;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.ValueRequest;

/**
 * The services that send: update, interaction, delete and request. Each checks all before it sends
 * anything, and none waits for the FedExec.
 */
public final class Sending {
  private final int self;
  private final Catalog catalog;
  private final Publications publications;
  private final KnownInstances instances;
  private final TimedSending<?> time;
  private final Peer fedExec;

  public Sending(
      int self,
      Catalog catalog,
      Publications publications,
      KnownInstances instances,
      TimedSending<?> time,
      Peer fedExec) {
    this.self = self;
    this.catalog = catalog;
    this.publications = publications;
    this.instances = instances;
    this.time = time;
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
    Passels passels = new Passels();
    for (Map.Entry<AttributeHandle, byte[]> value : values.entrySet()) {
      Attribute attribute = catalog.attribute(objectClass, value.getKey());
      instance.requireOwned(attribute);
      passels.add(attribute, instance.order(attribute), Bytes.of(value.getValue()));
    }
    Bytes.requireFit(passels.size() + length(tag), "the update");
    return passels;
  }

  private void send(
      KnownInstance instance, Passels passels, byte @Nullable [] tag, Stamping stamping) {
    passels.send(stamping, passel -> send(passel, instance.id.value(), tag));
  }

  public void interact(
      InteractionClassHandle handle, ParameterHandleValueMap values, byte @Nullable [] tag)
      throws InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          RTIinternalError {
    InteractionClass sent = publications.published(handle);
    send(interaction(sent, values, tag), sent.handle(), tag);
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
    Message.Builder message = interaction(sent, values, tag);
    OrderType preferred = publications.order(sent);
    Stamping stamp = time.stamp(when, preferred);
    stamp.mark(message, stamp.isOrdered(preferred));
    send(message, sent.handle(), tag);
    return stamp.receipt();
  }

  private Message.Builder interaction(
      InteractionClass sent, @Nullable ParameterHandleValueMap values, byte @Nullable [] tag)
      throws InteractionParameterNotDefined, RTIinternalError {
    Message.Builder message =
        Message.newBuilder().setKind(Message.Kind.INTERACTION).setBestEffort(!sent.reliable());
    long size = length(tag);
    if (values != null) {
      for (Map.Entry<ParameterHandle, byte[]> value : values.entrySet()) {
        message
            .addHandles(catalog.parameter(sent, value.getKey()).handle())
            .addValues(Bytes.of(value.getValue()));
        size += length(value.getValue());
      }
    }
    Bytes.requireFit(size, "the interaction");
    return message;
  }

  public void delete(ObjectInstanceHandle handle, byte @Nullable [] tag)
      throws ObjectInstanceNotKnown, DeletePrivilegeNotHeld, RTIinternalError {
    KnownInstance instance = deletable(handle, tag);
    instances.remove(instance);
    send(Message.newBuilder().setKind(Message.Kind.DELETE), instance.id.value(), tag);
  }

  public MessageRetractionReturn delete(
      ObjectInstanceHandle handle, byte @Nullable [] tag, LogicalTime<?, ?> when)
      throws ObjectInstanceNotKnown, DeletePrivilegeNotHeld, InvalidLogicalTime, RTIinternalError {
    KnownInstance instance = deletable(handle, tag);
    OrderType preferred = instance.order(catalog.model().privilegeToDelete());
    TimedSending<?>.Stamp stamp = time.stamp(when, preferred);
    Message.Builder message = Message.newBuilder().setKind(Message.Kind.DELETE);
    stamp.mark(message, stamp.isOrdered(preferred));
    send(message, instance.id.value(), tag);
    if (stamp.isOrdered(preferred)) {
      stamp.doom(
          instance.id.value(),
          () -> {
            instances.remove(instance);
            fedExec.send(Frame.newBuilder().setForget(instance.id.value()));
          });
    } else {
      instances.remove(instance);
    }
    return stamp.receipt();
  }

  private KnownInstance deletable(ObjectInstanceHandle handle, byte @Nullable [] tag)
      throws ObjectInstanceNotKnown, DeletePrivilegeNotHeld, RTIinternalError {
    KnownInstance instance = instances.get(handle);
    if (!instance.owned.get(catalog.model().privilegeToDelete().handle())) {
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
    Bytes.requireFit(length(tag), "the tag");
    return instance;
  }

  private void send(Message.Builder message, long subject, byte @Nullable [] tag) {
    fedExec.send(message.setSender(self).setSubject(subject).setTag(Bytes.of(tag)));
  }

  public void requestValues(
      ObjectInstanceHandle handle, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws ObjectInstanceNotKnown, AttributeNotDefined, RTIinternalError {
    KnownInstance instance = instances.get(handle);
    request(
        ValueRequest.newBuilder().setInstance(instance.id.value()),
        catalog.objectClass(instance.knownClass),
        attributes,
        tag);
  }

  public void requestValues(
      ObjectClassHandle handle, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws ObjectClassNotDefined, AttributeNotDefined, RTIinternalError {
    ObjectClass objectClass = catalog.objectClass(handle, ObjectClassNotDefined::new);
    request(
        ValueRequest.newBuilder().setObjectClass(objectClass.handle()),
        objectClass,
        attributes,
        tag);
  }

  private void request(
      ValueRequest.Builder request,
      ObjectClass of,
      AttributeHandleSet attributes,
      byte @Nullable [] tag)
      throws AttributeNotDefined, RTIinternalError {
    catalog.attributes(of, attributes).stream().forEach(request::addAttributes);
    Bytes.requireFit(length(tag), "the tag");
    fedExec.send(Frame.newBuilder().setRequestValues(request.setTag(Bytes.of(tag))));
  }

  private static int length(byte @Nullable [] bytes) {
    return bytes == null ? 0 : bytes.length;
  }
}
