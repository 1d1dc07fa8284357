package org.tactusrti.lrc;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ServiceGroup;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIinternalError;
import org.jspecify.annotations.Nullable;

/** The services that are not built yet. The README lists them. */
interface NotYetCalls extends Calls {

  private static RTIinternalError notYet(String feature) {
    return new RTIinternalError("Tactus does not have " + feature + " yet");
  }

  @Override
  default void requestFederationSave(String label) throws RTIinternalError {
    throw notYet("save and restore");
  }

  @Override
  @SuppressWarnings("rawtypes")
  default void requestFederationSave(String label, LogicalTime time) throws RTIinternalError {
    throw notYet("save and restore");
  }

  @Override
  default void federateSaveBegun() throws RTIinternalError {
    throw notYet("save and restore");
  }

  @Override
  default void federateSaveComplete() throws RTIinternalError {
    throw notYet("save and restore");
  }

  @Override
  default void federateSaveNotComplete() throws RTIinternalError {
    throw notYet("save and restore");
  }

  @Override
  default void abortFederationSave() throws RTIinternalError {
    throw notYet("save and restore");
  }

  @Override
  default void queryFederationSaveStatus() throws RTIinternalError {
    throw notYet("save and restore");
  }

  @Override
  default void requestFederationRestore(String label) throws RTIinternalError {
    throw notYet("save and restore");
  }

  @Override
  default void federateRestoreComplete() throws RTIinternalError {
    throw notYet("save and restore");
  }

  @Override
  default void federateRestoreNotComplete() throws RTIinternalError {
    throw notYet("save and restore");
  }

  @Override
  default void abortFederationRestore() throws RTIinternalError {
    throw notYet("save and restore");
  }

  @Override
  default void queryFederationRestoreStatus() throws RTIinternalError {
    throw notYet("save and restore");
  }

  @Override
  default void subscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, String updateRate)
      throws RTIinternalError {
    throw notYet("update rates");
  }

  @Override
  default void subscribeObjectClassAttributesPassively(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, String updateRate)
      throws RTIinternalError {
    throw notYet("update rates");
  }

  @Override
  default void localDeleteObjectInstance(ObjectInstanceHandle instance) throws RTIinternalError {
    throw notYet("local delete");
  }

  @Override
  default void requestAttributeTransportationTypeChange(
      ObjectInstanceHandle instance,
      AttributeHandleSet attributes,
      TransportationTypeHandle transportation)
      throws RTIinternalError {
    throw notYet("transportation changes and queries");
  }

  @Override
  default void queryAttributeTransportationType(
      ObjectInstanceHandle instance, AttributeHandle attribute) throws RTIinternalError {
    throw notYet("transportation changes and queries");
  }

  @Override
  default void requestInteractionTransportationTypeChange(
      InteractionClassHandle interactionClass, TransportationTypeHandle transportation)
      throws RTIinternalError {
    throw notYet("transportation changes and queries");
  }

  @Override
  default void queryInteractionTransportationType(
      FederateHandle federate, InteractionClassHandle interactionClass) throws RTIinternalError {
    throw notYet("transportation changes and queries");
  }

  @Override
  default void unconditionalAttributeOwnershipDivestiture(
      ObjectInstanceHandle instance, AttributeHandleSet attributes) throws RTIinternalError {
    throw notYet("ownership management");
  }

  @Override
  default void negotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws RTIinternalError {
    throw notYet("ownership management");
  }

  @Override
  default void confirmDivestiture(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws RTIinternalError {
    throw notYet("ownership management");
  }

  @Override
  default void attributeOwnershipAcquisition(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws RTIinternalError {
    throw notYet("ownership management");
  }

  @Override
  default void attributeOwnershipAcquisitionIfAvailable(
      ObjectInstanceHandle instance, AttributeHandleSet attributes) throws RTIinternalError {
    throw notYet("ownership management");
  }

  @Override
  default void attributeOwnershipReleaseDenied(
      ObjectInstanceHandle instance, AttributeHandleSet attributes) throws RTIinternalError {
    throw notYet("ownership management");
  }

  @Override
  default AttributeHandleSet attributeOwnershipDivestitureIfWanted(
      ObjectInstanceHandle instance, AttributeHandleSet attributes) throws RTIinternalError {
    throw notYet("ownership management");
  }

  @Override
  default void cancelNegotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle instance, AttributeHandleSet attributes) throws RTIinternalError {
    throw notYet("ownership management");
  }

  @Override
  default void cancelAttributeOwnershipAcquisition(
      ObjectInstanceHandle instance, AttributeHandleSet attributes) throws RTIinternalError {
    throw notYet("ownership management");
  }

  @Override
  default void queryAttributeOwnership(ObjectInstanceHandle instance, AttributeHandle attribute)
      throws RTIinternalError {
    throw notYet("ownership management");
  }

  @Override
  default boolean isAttributeOwnedByFederate(
      ObjectInstanceHandle instance, AttributeHandle attribute) throws RTIinternalError {
    throw notYet("ownership management");
  }

  @Override
  default RegionHandle createRegion(DimensionHandleSet dimensions) throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void commitRegionModifications(RegionHandleSet regions) throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void deleteRegion(RegionHandle region) throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions)
      throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions, String name)
      throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void associateRegionsForUpdates(
      ObjectInstanceHandle instance, AttributeSetRegionSetPairList attributeRegions)
      throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void unassociateRegionsForUpdates(
      ObjectInstanceHandle instance, AttributeSetRegionSetPairList attributeRegions)
      throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions)
      throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass,
      AttributeSetRegionSetPairList attributeRegions,
      String updateRate)
      throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions)
      throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle objectClass,
      AttributeSetRegionSetPairList attributeRegions,
      String updateRate)
      throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void unsubscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions)
      throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void subscribeInteractionClassWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions) throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void subscribeInteractionClassPassivelyWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions) throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void unsubscribeInteractionClassWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions) throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void sendInteractionWithRegions(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap parameters,
      RegionHandleSet regions,
      byte @Nullable [] tag)
      throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  @SuppressWarnings("rawtypes")
  default MessageRetractionReturn sendInteractionWithRegions(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap parameters,
      RegionHandleSet regions,
      byte @Nullable [] tag,
      LogicalTime time)
      throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle objectClass,
      AttributeSetRegionSetPairList attributeRegions,
      byte @Nullable [] tag)
      throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default double getUpdateRateValue(String updateRate) throws RTIinternalError {
    throw notYet("update rates");
  }

  @Override
  default double getUpdateRateValueForAttribute(
      ObjectInstanceHandle instance, AttributeHandle attribute) throws RTIinternalError {
    throw notYet("update rates");
  }

  @Override
  default DimensionHandleSet getDimensionHandleSet(RegionHandle region) throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default RangeBounds getRangeBounds(RegionHandle region, DimensionHandle dimension)
      throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default void setRangeBounds(RegionHandle region, DimensionHandle dimension, RangeBounds range)
      throws RTIinternalError {
    throw notYet("data distribution management");
  }

  @Override
  default long normalizeFederateHandle(FederateHandle federate) throws RTIinternalError {
    throw notYet("normalization");
  }

  @Override
  default long normalizeServiceGroup(ServiceGroup group) throws RTIinternalError {
    throw notYet("normalization");
  }

  @Override
  default void enableObjectClassRelevanceAdvisorySwitch() throws RTIinternalError {
    throw notYet("advisories");
  }

  @Override
  default void disableObjectClassRelevanceAdvisorySwitch() throws RTIinternalError {
    throw notYet("advisories");
  }

  @Override
  default void enableAttributeRelevanceAdvisorySwitch() throws RTIinternalError {
    throw notYet("advisories");
  }

  @Override
  default void disableAttributeRelevanceAdvisorySwitch() throws RTIinternalError {
    throw notYet("advisories");
  }

  @Override
  default void enableAttributeScopeAdvisorySwitch() throws RTIinternalError {
    throw notYet("advisories");
  }

  @Override
  default void disableAttributeScopeAdvisorySwitch() throws RTIinternalError {
    throw notYet("advisories");
  }

  @Override
  default void enableInteractionRelevanceAdvisorySwitch() throws RTIinternalError {
    throw notYet("advisories");
  }

  @Override
  default void disableInteractionRelevanceAdvisorySwitch() throws RTIinternalError {
    throw notYet("advisories");
  }
}
