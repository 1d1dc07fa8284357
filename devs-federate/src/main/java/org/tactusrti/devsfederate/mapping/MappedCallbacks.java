package org.tactusrti.devsfederate.mapping;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateAmbassador.SupplementalReceiveInfo;
import hla.rti1516e.FederateAmbassador.SupplementalReflectInfo;
import hla.rti1516e.FederateAmbassador.SupplementalRemoveInfo;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.time.HLAfloat64Time;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.tactusrti.devsfederate.session.SessionCallbacks;

/**
 * Queues the messages and requests of other federates for the federate's loop to act on. Nothing
 * that can fail is done here, where the RTI would swallow the exception.
 */
@SuppressWarnings("rawtypes") // The standard declares its callbacks with the raw LogicalTime.
final class MappedCallbacks extends SessionCallbacks {
  /** Another federate asks for the values of these attributes. */
  record Request(ObjectInstanceHandle object, AttributeHandleSet attributes) {}

  final Queue<QueuedCallback> queued = new ConcurrentLinkedQueue<>();
  final Queue<Request> requests = new ConcurrentLinkedQueue<>();

  /** The federate's logical time, once a time request has been answered. */
  double grantedTime() {
    return ((HLAfloat64Time) time()).getValue();
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle object, ObjectClassHandle type, String name) {
    queued.add(new QueuedCallback.Discovery(object, type, name));
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle object, ObjectClassHandle type, String name, FederateHandle producer) {
    discoverObjectInstance(object, type, name);
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transportation,
      SupplementalReceiveInfo info) {
    queued.add(new QueuedCallback.Interaction(type, Map.copyOf(values), OptionalDouble.empty()));
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transportation,
      LogicalTime stamp,
      OrderType receivedOrder,
      SupplementalReceiveInfo info) {
    queued.add(
        new QueuedCallback.Interaction(type, Map.copyOf(values), stamp(stamp, receivedOrder)));
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transportation,
      LogicalTime stamp,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReceiveInfo info) {
    queued.add(
        new QueuedCallback.Interaction(type, Map.copyOf(values), stamp(stamp, receivedOrder)));
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transportation,
      SupplementalReflectInfo info) {
    queued.add(new QueuedCallback.Reflection(object, Map.copyOf(values), OptionalDouble.empty()));
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transportation,
      LogicalTime stamp,
      OrderType receivedOrder,
      SupplementalReflectInfo info) {
    queued.add(
        new QueuedCallback.Reflection(object, Map.copyOf(values), stamp(stamp, receivedOrder)));
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transportation,
      LogicalTime stamp,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReflectInfo info) {
    queued.add(
        new QueuedCallback.Reflection(object, Map.copyOf(values), stamp(stamp, receivedOrder)));
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle object, byte[] tag, OrderType sentOrder, SupplementalRemoveInfo info) {
    queued.add(new QueuedCallback.Removal(object));
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle object,
      byte[] tag,
      OrderType sentOrder,
      LogicalTime stamp,
      OrderType receivedOrder,
      SupplementalRemoveInfo info) {
    queued.add(new QueuedCallback.Removal(object));
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle object,
      byte[] tag,
      OrderType sentOrder,
      LogicalTime stamp,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalRemoveInfo info) {
    queued.add(new QueuedCallback.Removal(object));
  }

  @Override
  public void provideAttributeValueUpdate(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
    requests.add(new Request(object, attributes));
  }

  /** A message in receive order may bear a timestamp too, but it can lie in the past. */
  private static OptionalDouble stamp(LogicalTime stamp, OrderType receivedOrder) {
    return receivedOrder == OrderType.TIMESTAMP
        ? OptionalDouble.of(((HLAfloat64Time) stamp).getValue())
        : OptionalDouble.empty();
  }
}
