package hla.rti1516e;

import hla.rti1516e.exceptions.FederateInternalError;
import java.util.Set;

public class NullFederateAmbassador implements FederateAmbassador {
  public NullFederateAmbassador() {}

  public void announceSynchronizationPoint(String p0, byte[] p1) throws FederateInternalError {}

  public void attributeIsNotOwned(ObjectInstanceHandle p0, AttributeHandle p1)
      throws FederateInternalError {}

  public void attributeIsOwnedByRTI(ObjectInstanceHandle p0, AttributeHandle p1)
      throws FederateInternalError {}

  public void attributeOwnershipAcquisitionNotification(
      ObjectInstanceHandle p0, AttributeHandleSet p1, byte[] p2) throws FederateInternalError {}

  public void attributeOwnershipUnavailable(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws FederateInternalError {}

  public void attributesInScope(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws FederateInternalError {}

  public void attributesOutOfScope(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws FederateInternalError {}

  public void confirmAttributeOwnershipAcquisitionCancellation(
      ObjectInstanceHandle p0, AttributeHandleSet p1) throws FederateInternalError {}

  public void confirmAttributeTransportationTypeChange(
      ObjectInstanceHandle p0, AttributeHandleSet p1, TransportationTypeHandle p2)
      throws FederateInternalError {}

  public void confirmInteractionTransportationTypeChange(
      InteractionClassHandle p0, TransportationTypeHandle p1) throws FederateInternalError {}

  public void connectionLost(String p0) throws FederateInternalError {}

  public void discoverObjectInstance(ObjectInstanceHandle p0, ObjectClassHandle p1, String p2)
      throws FederateInternalError {}

  public void discoverObjectInstance(
      ObjectInstanceHandle p0, ObjectClassHandle p1, String p2, FederateHandle p3)
      throws FederateInternalError {}

  public void federationNotRestored(RestoreFailureReason p0) throws FederateInternalError {}

  public void federationNotSaved(SaveFailureReason p0) throws FederateInternalError {}

  public void federationRestoreBegun() throws FederateInternalError {}

  public void federationRestoreStatusResponse(FederateRestoreStatus[] p0)
      throws FederateInternalError {}

  public void federationRestored() throws FederateInternalError {}

  public void federationSaveStatusResponse(FederateHandleSaveStatusPair[] p0)
      throws FederateInternalError {}

  public void federationSaved() throws FederateInternalError {}

  public void federationSynchronized(String p0, FederateHandleSet p1)
      throws FederateInternalError {}

  public void informAttributeOwnership(
      ObjectInstanceHandle p0, AttributeHandle p1, FederateHandle p2)
      throws FederateInternalError {}

  public void initiateFederateRestore(String p0, String p1, FederateHandle p2)
      throws FederateInternalError {}

  public void initiateFederateSave(String p0) throws FederateInternalError {}

  public void initiateFederateSave(String p0, LogicalTime p1) throws FederateInternalError {}

  public void multipleObjectInstanceNameReservationFailed(Set<String> p0)
      throws FederateInternalError {}

  public void multipleObjectInstanceNameReservationSucceeded(Set<String> p0)
      throws FederateInternalError {}

  public void objectInstanceNameReservationFailed(String p0) throws FederateInternalError {}

  public void objectInstanceNameReservationSucceeded(String p0) throws FederateInternalError {}

  public void provideAttributeValueUpdate(ObjectInstanceHandle p0, AttributeHandleSet p1, byte[] p2)
      throws FederateInternalError {}

  public void receiveInteraction(
      InteractionClassHandle p0,
      ParameterHandleValueMap p1,
      byte[] p2,
      OrderType p3,
      TransportationTypeHandle p4,
      FederateAmbassador.SupplementalReceiveInfo p5)
      throws FederateInternalError {}

  public void receiveInteraction(
      InteractionClassHandle p0,
      ParameterHandleValueMap p1,
      byte[] p2,
      OrderType p3,
      TransportationTypeHandle p4,
      LogicalTime p5,
      OrderType p6,
      FederateAmbassador.SupplementalReceiveInfo p7)
      throws FederateInternalError {}

  public void receiveInteraction(
      InteractionClassHandle p0,
      ParameterHandleValueMap p1,
      byte[] p2,
      OrderType p3,
      TransportationTypeHandle p4,
      LogicalTime p5,
      OrderType p6,
      MessageRetractionHandle p7,
      FederateAmbassador.SupplementalReceiveInfo p8)
      throws FederateInternalError {}

  public void reflectAttributeValues(
      ObjectInstanceHandle p0,
      AttributeHandleValueMap p1,
      byte[] p2,
      OrderType p3,
      TransportationTypeHandle p4,
      FederateAmbassador.SupplementalReflectInfo p5)
      throws FederateInternalError {}

  public void reflectAttributeValues(
      ObjectInstanceHandle p0,
      AttributeHandleValueMap p1,
      byte[] p2,
      OrderType p3,
      TransportationTypeHandle p4,
      LogicalTime p5,
      OrderType p6,
      FederateAmbassador.SupplementalReflectInfo p7)
      throws FederateInternalError {}

  public void reflectAttributeValues(
      ObjectInstanceHandle p0,
      AttributeHandleValueMap p1,
      byte[] p2,
      OrderType p3,
      TransportationTypeHandle p4,
      LogicalTime p5,
      OrderType p6,
      MessageRetractionHandle p7,
      FederateAmbassador.SupplementalReflectInfo p8)
      throws FederateInternalError {}

  public void removeObjectInstance(
      ObjectInstanceHandle p0,
      byte[] p1,
      OrderType p2,
      FederateAmbassador.SupplementalRemoveInfo p3)
      throws FederateInternalError {}

  public void removeObjectInstance(
      ObjectInstanceHandle p0,
      byte[] p1,
      OrderType p2,
      LogicalTime p3,
      OrderType p4,
      FederateAmbassador.SupplementalRemoveInfo p5)
      throws FederateInternalError {}

  public void removeObjectInstance(
      ObjectInstanceHandle p0,
      byte[] p1,
      OrderType p2,
      LogicalTime p3,
      OrderType p4,
      MessageRetractionHandle p5,
      FederateAmbassador.SupplementalRemoveInfo p6)
      throws FederateInternalError {}

  public void reportAttributeTransportationType(
      ObjectInstanceHandle p0, AttributeHandle p1, TransportationTypeHandle p2)
      throws FederateInternalError {}

  public void reportFederationExecutions(FederationExecutionInformationSet p0)
      throws FederateInternalError {}

  public void reportInteractionTransportationType(
      FederateHandle p0, InteractionClassHandle p1, TransportationTypeHandle p2)
      throws FederateInternalError {}

  public void requestAttributeOwnershipAssumption(
      ObjectInstanceHandle p0, AttributeHandleSet p1, byte[] p2) throws FederateInternalError {}

  public void requestAttributeOwnershipRelease(
      ObjectInstanceHandle p0, AttributeHandleSet p1, byte[] p2) throws FederateInternalError {}

  public void requestDivestitureConfirmation(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws FederateInternalError {}

  public void requestFederationRestoreFailed(String p0) throws FederateInternalError {}

  public void requestFederationRestoreSucceeded(String p0) throws FederateInternalError {}

  public void requestRetraction(MessageRetractionHandle p0) throws FederateInternalError {}

  public void startRegistrationForObjectClass(ObjectClassHandle p0) throws FederateInternalError {}

  public void stopRegistrationForObjectClass(ObjectClassHandle p0) throws FederateInternalError {}

  public void synchronizationPointRegistrationFailed(
      String p0, SynchronizationPointFailureReason p1) throws FederateInternalError {}

  public void synchronizationPointRegistrationSucceeded(String p0) throws FederateInternalError {}

  public void timeAdvanceGrant(LogicalTime p0) throws FederateInternalError {}

  public void timeConstrainedEnabled(LogicalTime p0) throws FederateInternalError {}

  public void timeRegulationEnabled(LogicalTime p0) throws FederateInternalError {}

  public void turnInteractionsOff(InteractionClassHandle p0) throws FederateInternalError {}

  public void turnInteractionsOn(InteractionClassHandle p0) throws FederateInternalError {}

  public void turnUpdatesOffForObjectInstance(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws FederateInternalError {}

  public void turnUpdatesOnForObjectInstance(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws FederateInternalError {}

  public void turnUpdatesOnForObjectInstance(
      ObjectInstanceHandle p0, AttributeHandleSet p1, String p2) throws FederateInternalError {}
}
