package hla.rti1516e;

import hla.rti1516e.exceptions.FederateInternalError;
import java.util.Set;

public interface FederateAmbassador {
  void announceSynchronizationPoint(String p0, byte[] p1) throws FederateInternalError;

  void attributeIsNotOwned(ObjectInstanceHandle p0, AttributeHandle p1)
      throws FederateInternalError;

  void attributeIsOwnedByRTI(ObjectInstanceHandle p0, AttributeHandle p1)
      throws FederateInternalError;

  void attributeOwnershipAcquisitionNotification(
      ObjectInstanceHandle p0, AttributeHandleSet p1, byte[] p2) throws FederateInternalError;

  void attributeOwnershipUnavailable(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws FederateInternalError;

  void attributesInScope(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws FederateInternalError;

  void attributesOutOfScope(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws FederateInternalError;

  void confirmAttributeOwnershipAcquisitionCancellation(
      ObjectInstanceHandle p0, AttributeHandleSet p1) throws FederateInternalError;

  void confirmAttributeTransportationTypeChange(
      ObjectInstanceHandle p0, AttributeHandleSet p1, TransportationTypeHandle p2)
      throws FederateInternalError;

  void confirmInteractionTransportationTypeChange(
      InteractionClassHandle p0, TransportationTypeHandle p1) throws FederateInternalError;

  void connectionLost(String p0) throws FederateInternalError;

  void discoverObjectInstance(ObjectInstanceHandle p0, ObjectClassHandle p1, String p2)
      throws FederateInternalError;

  void discoverObjectInstance(
      ObjectInstanceHandle p0, ObjectClassHandle p1, String p2, FederateHandle p3)
      throws FederateInternalError;

  void federationNotRestored(RestoreFailureReason p0) throws FederateInternalError;

  void federationNotSaved(SaveFailureReason p0) throws FederateInternalError;

  void federationRestoreBegun() throws FederateInternalError;

  void federationRestoreStatusResponse(FederateRestoreStatus[] p0) throws FederateInternalError;

  void federationRestored() throws FederateInternalError;

  void federationSaveStatusResponse(FederateHandleSaveStatusPair[] p0) throws FederateInternalError;

  void federationSaved() throws FederateInternalError;

  void federationSynchronized(String p0, FederateHandleSet p1) throws FederateInternalError;

  void informAttributeOwnership(ObjectInstanceHandle p0, AttributeHandle p1, FederateHandle p2)
      throws FederateInternalError;

  void initiateFederateRestore(String p0, String p1, FederateHandle p2)
      throws FederateInternalError;

  void initiateFederateSave(String p0) throws FederateInternalError;

  void initiateFederateSave(String p0, LogicalTime p1) throws FederateInternalError;

  void multipleObjectInstanceNameReservationFailed(Set<String> p0) throws FederateInternalError;

  void multipleObjectInstanceNameReservationSucceeded(Set<String> p0) throws FederateInternalError;

  void objectInstanceNameReservationFailed(String p0) throws FederateInternalError;

  void objectInstanceNameReservationSucceeded(String p0) throws FederateInternalError;

  void provideAttributeValueUpdate(ObjectInstanceHandle p0, AttributeHandleSet p1, byte[] p2)
      throws FederateInternalError;

  void receiveInteraction(
      InteractionClassHandle p0,
      ParameterHandleValueMap p1,
      byte[] p2,
      OrderType p3,
      TransportationTypeHandle p4,
      FederateAmbassador.SupplementalReceiveInfo p5)
      throws FederateInternalError;

  void receiveInteraction(
      InteractionClassHandle p0,
      ParameterHandleValueMap p1,
      byte[] p2,
      OrderType p3,
      TransportationTypeHandle p4,
      LogicalTime p5,
      OrderType p6,
      FederateAmbassador.SupplementalReceiveInfo p7)
      throws FederateInternalError;

  void receiveInteraction(
      InteractionClassHandle p0,
      ParameterHandleValueMap p1,
      byte[] p2,
      OrderType p3,
      TransportationTypeHandle p4,
      LogicalTime p5,
      OrderType p6,
      MessageRetractionHandle p7,
      FederateAmbassador.SupplementalReceiveInfo p8)
      throws FederateInternalError;

  void reflectAttributeValues(
      ObjectInstanceHandle p0,
      AttributeHandleValueMap p1,
      byte[] p2,
      OrderType p3,
      TransportationTypeHandle p4,
      FederateAmbassador.SupplementalReflectInfo p5)
      throws FederateInternalError;

  void reflectAttributeValues(
      ObjectInstanceHandle p0,
      AttributeHandleValueMap p1,
      byte[] p2,
      OrderType p3,
      TransportationTypeHandle p4,
      LogicalTime p5,
      OrderType p6,
      FederateAmbassador.SupplementalReflectInfo p7)
      throws FederateInternalError;

  void reflectAttributeValues(
      ObjectInstanceHandle p0,
      AttributeHandleValueMap p1,
      byte[] p2,
      OrderType p3,
      TransportationTypeHandle p4,
      LogicalTime p5,
      OrderType p6,
      MessageRetractionHandle p7,
      FederateAmbassador.SupplementalReflectInfo p8)
      throws FederateInternalError;

  void removeObjectInstance(
      ObjectInstanceHandle p0,
      byte[] p1,
      OrderType p2,
      FederateAmbassador.SupplementalRemoveInfo p3)
      throws FederateInternalError;

  void removeObjectInstance(
      ObjectInstanceHandle p0,
      byte[] p1,
      OrderType p2,
      LogicalTime p3,
      OrderType p4,
      FederateAmbassador.SupplementalRemoveInfo p5)
      throws FederateInternalError;

  void removeObjectInstance(
      ObjectInstanceHandle p0,
      byte[] p1,
      OrderType p2,
      LogicalTime p3,
      OrderType p4,
      MessageRetractionHandle p5,
      FederateAmbassador.SupplementalRemoveInfo p6)
      throws FederateInternalError;

  void reportAttributeTransportationType(
      ObjectInstanceHandle p0, AttributeHandle p1, TransportationTypeHandle p2)
      throws FederateInternalError;

  void reportFederationExecutions(FederationExecutionInformationSet p0)
      throws FederateInternalError;

  void reportInteractionTransportationType(
      FederateHandle p0, InteractionClassHandle p1, TransportationTypeHandle p2)
      throws FederateInternalError;

  void requestAttributeOwnershipAssumption(
      ObjectInstanceHandle p0, AttributeHandleSet p1, byte[] p2) throws FederateInternalError;

  void requestAttributeOwnershipRelease(ObjectInstanceHandle p0, AttributeHandleSet p1, byte[] p2)
      throws FederateInternalError;

  void requestDivestitureConfirmation(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws FederateInternalError;

  void requestFederationRestoreFailed(String p0) throws FederateInternalError;

  void requestFederationRestoreSucceeded(String p0) throws FederateInternalError;

  void requestRetraction(MessageRetractionHandle p0) throws FederateInternalError;

  void startRegistrationForObjectClass(ObjectClassHandle p0) throws FederateInternalError;

  void stopRegistrationForObjectClass(ObjectClassHandle p0) throws FederateInternalError;

  void synchronizationPointRegistrationFailed(String p0, SynchronizationPointFailureReason p1)
      throws FederateInternalError;

  void synchronizationPointRegistrationSucceeded(String p0) throws FederateInternalError;

  void timeAdvanceGrant(LogicalTime p0) throws FederateInternalError;

  void timeConstrainedEnabled(LogicalTime p0) throws FederateInternalError;

  void timeRegulationEnabled(LogicalTime p0) throws FederateInternalError;

  void turnInteractionsOff(InteractionClassHandle p0) throws FederateInternalError;

  void turnInteractionsOn(InteractionClassHandle p0) throws FederateInternalError;

  void turnUpdatesOffForObjectInstance(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws FederateInternalError;

  void turnUpdatesOnForObjectInstance(ObjectInstanceHandle p0, AttributeHandleSet p1)
      throws FederateInternalError;

  void turnUpdatesOnForObjectInstance(ObjectInstanceHandle p0, AttributeHandleSet p1, String p2)
      throws FederateInternalError;

  interface SupplementalReceiveInfo {
    FederateHandle getProducingFederate();

    RegionHandleSet getSentRegions();

    boolean hasProducingFederate();

    boolean hasSentRegions();
  }

  interface SupplementalReflectInfo {
    FederateHandle getProducingFederate();

    RegionHandleSet getSentRegions();

    boolean hasProducingFederate();

    boolean hasSentRegions();
  }

  interface SupplementalRemoveInfo {
    FederateHandle getProducingFederate();

    boolean hasProducingFederate();
  }
}
