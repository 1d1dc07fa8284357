package org.tactusrti.devsfederate.mapping;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateAmbassador.SupplementalReceiveInfo;
import hla.rti1516e.FederateAmbassador.SupplementalReflectInfo;
import hla.rti1516e.FederateAmbassador.SupplementalRemoveInfo;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.time.HLAfloat64Time;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Notes each callback for the federate's loop to act on. Nothing that can fail is done here, where
 * the RTI would swallow the exception.
 */
@SuppressWarnings("rawtypes") // The standard declares its callbacks with the raw LogicalTime.
final class Inbox extends NullFederateAmbassador {
  /** Another federate asks for the values of these attributes. */
  record Request(ObjectInstanceHandle object, AttributeHandleSet attributes) {}

  final Queue<Notice> notices = new ConcurrentLinkedQueue<>();
  final Queue<Request> requests = new ConcurrentLinkedQueue<>();
  final Set<String> announced = new HashSet<>();

  /** For each point that all have reached, how many of them reported failure. */
  final Map<String, Integer> synchronizations = new HashMap<>();

  /** For each object name that was asked for, whether it was given. */
  final Map<String, Boolean> reservations = new ConcurrentHashMap<>();

  volatile @Nullable String lostBecause;
  double time;

  /** Whether a request to enable constraint or regulation, or to advance, has no answer yet. */
  boolean timePending;

  @Override
  public void connectionLost(String reason) {
    lostBecause = reason;
  }

  @Override
  public void announceSynchronizationPoint(String label, byte[] tag) {
    announced.add(label);
  }

  @Override
  public void federationSynchronized(String label, FederateHandleSet failedFederates) {
    synchronizations.put(label, failedFederates.size());
  }

  @Override
  public void objectInstanceNameReservationSucceeded(String name) {
    reservations.put(name, true);
  }

  @Override
  public void objectInstanceNameReservationFailed(String name) {
    reservations.put(name, false);
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime granted) {
    timeAdvanceGrant(granted);
  }

  @Override
  public void timeRegulationEnabled(LogicalTime granted) {
    timeAdvanceGrant(granted);
  }

  @Override
  public void timeAdvanceGrant(LogicalTime granted) {
    time = ((HLAfloat64Time) granted).getValue();
    timePending = false;
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle object, ObjectClassHandle type, String name) {
    notices.add(new Notice.Discovery(object, type, name));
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
    notices.add(new Notice.Interaction(type, Map.copyOf(values), OptionalDouble.empty()));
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
    notices.add(new Notice.Interaction(type, Map.copyOf(values), stamp(stamp, receivedOrder)));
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
    notices.add(new Notice.Interaction(type, Map.copyOf(values), stamp(stamp, receivedOrder)));
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transportation,
      SupplementalReflectInfo info) {
    notices.add(new Notice.Reflection(object, Map.copyOf(values), OptionalDouble.empty()));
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
    notices.add(new Notice.Reflection(object, Map.copyOf(values), stamp(stamp, receivedOrder)));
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
    notices.add(new Notice.Reflection(object, Map.copyOf(values), stamp(stamp, receivedOrder)));
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle object, byte[] tag, OrderType sentOrder, SupplementalRemoveInfo info) {
    notices.add(new Notice.Removal(object));
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle object,
      byte[] tag,
      OrderType sentOrder,
      LogicalTime stamp,
      OrderType receivedOrder,
      SupplementalRemoveInfo info) {
    notices.add(new Notice.Removal(object));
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
    notices.add(new Notice.Removal(object));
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
