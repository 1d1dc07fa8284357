package org.tactusrti.lrc;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.FederateInternalError;
import java.util.BitSet;
import java.util.List;
import org.tactusrti.lrc.time.RetractionId;
import org.tactusrti.lrccore.event.ObjectEvent.MessageReceived;
import org.tactusrti.objectmodel.handle.AttributeId;
import org.tactusrti.objectmodel.handle.AttributeValues;
import org.tactusrti.objectmodel.handle.InteractionClassId;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.objectmodel.handle.ParameterId;
import org.tactusrti.objectmodel.handle.ParameterValues;
import org.tactusrti.objectmodel.handle.TransportationId;
import org.tactusrti.routing.region.Extent;
import org.tactusrti.wire.DataMessage;

/** Makes the callbacks for updates, interactions and deletes, in the form that a federate takes. */
final class MessageCallbacks {
  private final FederateAmbassador federate;
  private final Overloads overloads;

  MessageCallbacks(FederateAmbassador federate, Overloads overloads) {
    this.federate = federate;
    this.overloads = overloads;
  }

  void make(MessageReceived event) throws FederateInternalError {
    DataMessage message = event.message();
    List<Extent> regions = event.regions();
    SupplementalInfo info =
        new SupplementalInfo(
            event.producer(),
            event.producerConveyed(),
            regions == null ? null : ApiValues.regions(regions));
    OrderType sent = message.serial == 0 ? OrderType.RECEIVE : OrderType.TIMESTAMP;
    if (message.kind == DataMessage.Kind.INTERACTION) {
      receive(event, message, sent, info);
    } else if (message.kind == DataMessage.Kind.UPDATE) {
      reflect(event, message, sent, info);
    } else {
      remove(event, message, sent, info);
    }
  }

  private void receive(
      MessageReceived event, DataMessage message, OrderType sent, SupplementalInfo info)
      throws FederateInternalError {
    BitSet omitted = event.omitted();
    ParameterValues values = new ParameterValues(message.count);
    for (int i = 0; i < message.count; i++) {
      if (omitted == null || !omitted.get(i)) {
        values.put(new ParameterId(message.handle(i)), message.value(i));
      }
    }
    InteractionClassId id = new InteractionClassId((int) event.subject());
    byte[] tag = message.tag();
    TransportationId via = ApiValues.transportation(message.isBestEffort());
    LogicalTime<?, ?> time = event.time();
    if (time == null) {
      federate.receiveInteraction(id, values, tag, sent, via, info);
    } else if (message.serial == 0 || !overloads.receive()) {
      federate.receiveInteraction(
          id, values, tag, sent, via, time, ApiValues.order(event.received()), info);
    } else {
      federate.receiveInteraction(
          id,
          values,
          tag,
          sent,
          via,
          time,
          ApiValues.order(event.received()),
          new RetractionId(message.sender, message.serial, time),
          info);
    }
  }

  private void reflect(
      MessageReceived event, DataMessage message, OrderType sent, SupplementalInfo info)
      throws FederateInternalError {
    BitSet omitted = event.omitted();
    AttributeValues values = new AttributeValues(message.count);
    for (int i = 0; i < message.count; i++) {
      if (omitted == null || !omitted.get(i)) {
        values.put(new AttributeId(message.handle(i)), message.value(i));
      }
    }
    ObjectInstanceId id = new ObjectInstanceId(event.subject());
    byte[] tag = message.tag();
    TransportationId via = ApiValues.transportation(message.isBestEffort());
    LogicalTime<?, ?> time = event.time();
    if (time == null) {
      federate.reflectAttributeValues(id, values, tag, sent, via, info);
    } else if (message.serial == 0 || !overloads.reflect()) {
      federate.reflectAttributeValues(
          id, values, tag, sent, via, time, ApiValues.order(event.received()), info);
    } else {
      federate.reflectAttributeValues(
          id,
          values,
          tag,
          sent,
          via,
          time,
          ApiValues.order(event.received()),
          new RetractionId(message.sender, message.serial, time),
          info);
    }
  }

  private void remove(
      MessageReceived event, DataMessage message, OrderType sent, SupplementalInfo info)
      throws FederateInternalError {
    ObjectInstanceId id = new ObjectInstanceId(event.subject());
    LogicalTime<?, ?> time = event.time();
    if (time == null) {
      federate.removeObjectInstance(id, message.tag(), sent, info);
    } else if (message.serial == 0 || !overloads.remove()) {
      federate.removeObjectInstance(
          id, message.tag(), sent, time, ApiValues.order(event.received()), info);
    } else {
      federate.removeObjectInstance(
          id,
          message.tag(),
          sent,
          time,
          ApiValues.order(event.received()),
          new RetractionId(message.sender, message.serial, time),
          info);
    }
  }
}
