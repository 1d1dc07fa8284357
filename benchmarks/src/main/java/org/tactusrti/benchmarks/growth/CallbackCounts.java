package org.tactusrti.benchmarks.growth;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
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
import java.util.EnumMap;
import java.util.Map;

/** A federate ambassador that only counts. */
@SuppressWarnings("rawtypes") // The standard's callbacks take the raw LogicalTime.
final class CallbackCounts extends NullFederateAmbassador {
  private final Map<CountedCallback, Long> counts = new EnumMap<>(CountedCallback.class);

  long of(CountedCallback kind) {
    return counts.getOrDefault(kind, 0L);
  }

  private void count(CountedCallback kind) {
    counts.merge(kind, 1L, Long::sum);
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle object, ObjectClassHandle known, String name) {
    count(CountedCallback.DISCOVERY);
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      SupplementalReflectInfo info) {
    count(CountedCallback.REFLECTION);
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle handle,
      SupplementalReflectInfo info) {
    count(CountedCallback.REFLECTION);
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle object, byte[] tag, OrderType sent, SupplementalRemoveInfo info) {
    count(CountedCallback.REMOVAL);
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle object,
      byte[] tag,
      OrderType sent,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle handle,
      SupplementalRemoveInfo info) {
    count(CountedCallback.REMOVAL);
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      SupplementalReceiveInfo info) {
    count(CountedCallback.INTERACTION);
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle handle,
      SupplementalReceiveInfo info) {
    count(CountedCallback.INTERACTION);
  }

  @Override
  public void objectInstanceNameReservationSucceeded(String name) {
    count(CountedCallback.RESERVATION);
  }

  @Override
  public void provideAttributeValueUpdate(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
    count(CountedCallback.VALUE_REQUEST);
  }

  @Override
  public void attributesInScope(ObjectInstanceHandle object, AttributeHandleSet attributes) {
    count(CountedCallback.IN_SCOPE);
  }

  @Override
  public void turnUpdatesOnForObjectInstance(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    count(CountedCallback.UPDATES_ON);
  }

  @Override
  public void turnUpdatesOffForObjectInstance(
      ObjectInstanceHandle object, AttributeHandleSet attributes) {
    count(CountedCallback.UPDATES_OFF);
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    count(CountedCallback.GRANT);
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    count(CountedCallback.GRANT);
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    count(CountedCallback.GRANT);
  }

  @Override
  public void requestRetraction(MessageRetractionHandle handle) {
    count(CountedCallback.RETRACTION);
  }

  @Override
  public void requestAttributeOwnershipRelease(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
    count(CountedCallback.RELEASE_REQUEST);
  }

  @Override
  public void attributeOwnershipAcquisitionNotification(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
    count(CountedCallback.ACQUISITION);
  }

  @Override
  public void announceSynchronizationPoint(String label, byte[] tag) {
    count(CountedCallback.ANNOUNCEMENT);
  }

  @Override
  public void federationSynchronized(String label, FederateHandleSet failed) {
    count(CountedCallback.SYNCHRONIZATION);
  }

  @Override
  public void initiateFederateSave(String label) {
    count(CountedCallback.SAVE_INITIATION);
  }

  @Override
  public void federationSaved() {
    count(CountedCallback.SAVE);
  }

  @Override
  public void initiateFederateRestore(String label, String name, FederateHandle handle) {
    count(CountedCallback.RESTORE_INITIATION);
  }

  @Override
  public void federationRestoreBegun() {
    count(CountedCallback.RESTORE_BEGINNING);
  }

  @Override
  public void federationRestored() {
    count(CountedCallback.RESTORE);
  }
}
