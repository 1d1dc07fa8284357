package org.tactusrti.lrc;

import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateServiceInvocationsAreBeingReportedViaMOM;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RegionInUseForUpdateOrSubscription;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.declaration.Subscriptions;
import org.tactusrti.lrc.time.Stamping;

/** Data distribution management. */
interface RegionCalls extends Calls {

  @Override
  default RegionHandle createRegion(DimensionHandleSet dimensions)
      throws FederateNotExecutionMember,
          InvalidDimensionHandle,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return active().regions.create(dimensions);
  }

  @Override
  default void commitRegionModifications(RegionHandleSet regions)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    adding(Addition.commit(regions)).regions.commit(regions, joined().subscriptions::uses);
  }

  @Override
  default void deleteRegion(RegionHandle region)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionInUseForUpdateOrSubscription,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    active().regions.delete(region);
  }

  @Override
  default ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions)
      throws AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    return paced(Addition.object(null, attributeRegions))
        .registration
        .register(objectClass, attributeRegions);
  }

  @Override
  default ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions, String name)
      throws AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          ObjectInstanceNameInUse,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    return paced(Addition.object(name, attributeRegions))
        .registration
        .register(objectClass, attributeRegions, name);
  }

  @Override
  default void associateRegionsForUpdates(
      ObjectInstanceHandle instance, AttributeSetRegionSetPairList attributeRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    adding(Addition.association(attributeRegions))
        .registration
        .associate(instance, attributeRegions);
  }

  @Override
  default void unassociateRegionsForUpdates(
      ObjectInstanceHandle instance, AttributeSetRegionSetPairList attributeRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    active().registration.unassociate(instance, attributeRegions);
  }

  @Override
  default void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    adding(Addition.subscription(objectClass, attributeRegions))
        .subscriptions
        .subscribe(objectClass, attributeRegions, Subscriptions.actively(true));
  }

  @Override
  default void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass,
      AttributeSetRegionSetPairList attributeRegions,
      String updateRate)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          InvalidUpdateRateDesignator,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    Subscriptions subscriptions =
        adding(Addition.subscription(objectClass, attributeRegions)).subscriptions;
    subscriptions.subscribe(
        objectClass, attributeRegions, subscriptions.actively(true, updateRate));
  }

  @Override
  default void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    adding(Addition.subscription(objectClass, attributeRegions))
        .subscriptions
        .subscribe(objectClass, attributeRegions, Subscriptions.actively(false));
  }

  @Override
  default void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle objectClass,
      AttributeSetRegionSetPairList attributeRegions,
      String updateRate)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          InvalidUpdateRateDesignator,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    Subscriptions subscriptions =
        adding(Addition.subscription(objectClass, attributeRegions)).subscriptions;
    subscriptions.subscribe(
        objectClass, attributeRegions, subscriptions.actively(false, updateRate));
  }

  @Override
  default void unsubscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    active().subscriptions.unsubscribe(objectClass, attributeRegions);
  }

  @Override
  default void subscribeInteractionClassWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    adding(Addition.subscription(regions)).subscriptions.subscribe(interactionClass, regions, true);
  }

  @Override
  default void subscribeInteractionClassPassivelyWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    adding(Addition.subscription(regions))
        .subscriptions
        .subscribe(interactionClass, regions, false);
  }

  @Override
  default void unsubscribeInteractionClassWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    active().subscriptions.unsubscribe(interactionClass, regions);
  }

  @Override
  default void sendInteractionWithRegions(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap parameters,
      RegionHandleSet regions,
      byte @Nullable [] tag)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    paced().sending.interactWithin(interactionClass, parameters, regions, tag);
  }

  @Override
  @SuppressWarnings("rawtypes")
  default MessageRetractionReturn sendInteractionWithRegions(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap parameters,
      RegionHandleSet regions,
      byte @Nullable [] tag,
      LogicalTime time)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidLogicalTime,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    if (isUntimed(time)) {
      sendInteractionWithRegions(interactionClass, parameters, regions, tag);
      return Stamping.NONE.receipt();
    }
    return paced().sending.interactWithin(interactionClass, parameters, regions, tag, time);
  }

  @Override
  default void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle objectClass,
      AttributeSetRegionSetPairList attributeRegions,
      byte @Nullable [] tag)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidRegion,
          InvalidRegionContext,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    paced(Addition.valueRequest(objectClass, tag))
        .valueRequests
        .request(objectClass, attributeRegions, tag);
  }
}
