package org.tactusrti.lrc;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.ServiceGroup;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.FederateHandleNotKnown;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InvalidAttributeHandle;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.InvalidInteractionClassHandle;
import hla.rti1516e.exceptions.InvalidObjectClassHandle;
import hla.rti1516e.exceptions.InvalidOrderName;
import hla.rti1516e.exceptions.InvalidOrderType;
import hla.rti1516e.exceptions.InvalidParameterHandle;
import hla.rti1516e.exceptions.InvalidRangeBound;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidServiceGroup;
import hla.rti1516e.exceptions.InvalidTransportationName;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RegionDoesNotContainSpecifiedDimension;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;

/** The support services that deal in names, handles, dimensions and ranges. */
interface SupportCalls extends Calls {

  @Override
  default FederateHandle getFederateHandle(String name)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError {
    return joined().roster.handle(name);
  }

  @Override
  default String getFederateName(FederateHandle federate)
      throws FederateHandleNotKnown,
          FederateNotExecutionMember,
          InvalidFederateHandle,
          NotConnected,
          RTIinternalError {
    return joined().roster.name(federate);
  }

  @Override
  default ObjectClassHandle getObjectClassHandle(String name)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError {
    return joined().lookups.objectClassHandle(name);
  }

  @Override
  default String getObjectClassName(ObjectClassHandle objectClass)
      throws FederateNotExecutionMember, InvalidObjectClassHandle, NotConnected, RTIinternalError {
    return joined().lookups.objectClassName(objectClass);
  }

  @Override
  default ObjectClassHandle getKnownObjectClassHandle(ObjectInstanceHandle instance)
      throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError {
    return joined().instances.knownClass(instance);
  }

  @Override
  default ObjectInstanceHandle getObjectInstanceHandle(String name)
      throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError {
    return joined().instances.handle(name);
  }

  @Override
  default String getObjectInstanceName(ObjectInstanceHandle instance)
      throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError {
    return joined().instances.name(instance);
  }

  @Override
  default AttributeHandle getAttributeHandle(ObjectClassHandle objectClass, String name)
      throws FederateNotExecutionMember,
          InvalidObjectClassHandle,
          NameNotFound,
          NotConnected,
          RTIinternalError {
    return joined().lookups.attributeHandle(objectClass, name);
  }

  @Override
  default String getAttributeName(ObjectClassHandle objectClass, AttributeHandle attribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidAttributeHandle,
          InvalidObjectClassHandle,
          NotConnected,
          RTIinternalError {
    return joined().lookups.attributeName(objectClass, attribute);
  }

  @Override
  default double getUpdateRateValue(String updateRate)
      throws FederateNotExecutionMember,
          InvalidUpdateRateDesignator,
          NotConnected,
          RTIinternalError {
    return joined().catalog.updateRate(updateRate);
  }

  @Override
  default double getUpdateRateValueForAttribute(
      ObjectInstanceHandle instance, AttributeHandle attribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError {
    return joined().manners.updateRate(instance, attribute);
  }

  @Override
  default InteractionClassHandle getInteractionClassHandle(String name)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError {
    return joined().lookups.interactionClassHandle(name);
  }

  @Override
  default String getInteractionClassName(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InvalidInteractionClassHandle,
          NotConnected,
          RTIinternalError {
    return joined().lookups.interactionClassName(interactionClass);
  }

  @Override
  default ParameterHandle getParameterHandle(InteractionClassHandle interactionClass, String name)
      throws FederateNotExecutionMember,
          InvalidInteractionClassHandle,
          NameNotFound,
          NotConnected,
          RTIinternalError {
    return joined().lookups.parameterHandle(interactionClass, name);
  }

  @Override
  default String getParameterName(
      InteractionClassHandle interactionClass, ParameterHandle parameter)
      throws FederateNotExecutionMember,
          InteractionParameterNotDefined,
          InvalidInteractionClassHandle,
          InvalidParameterHandle,
          NotConnected,
          RTIinternalError {
    return joined().lookups.parameterName(interactionClass, parameter);
  }

  @Override
  default OrderType getOrderType(String name)
      throws FederateNotExecutionMember, InvalidOrderName, NotConnected, RTIinternalError {
    return joined().lookups.orderType(name);
  }

  @Override
  default String getOrderName(OrderType order)
      throws FederateNotExecutionMember, InvalidOrderType, NotConnected, RTIinternalError {
    return joined().lookups.orderName(order);
  }

  @Override
  default TransportationTypeHandle getTransportationTypeHandle(String name)
      throws FederateNotExecutionMember, InvalidTransportationName, NotConnected, RTIinternalError {
    return joined().lookups.transportationHandle(name);
  }

  @Override
  default String getTransportationTypeName(TransportationTypeHandle transportation)
      throws FederateNotExecutionMember, InvalidTransportationType, NotConnected, RTIinternalError {
    return joined().lookups.transportationName(transportation);
  }

  @Override
  default DimensionHandleSet getAvailableDimensionsForClassAttribute(
      ObjectClassHandle objectClass, AttributeHandle attribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidAttributeHandle,
          InvalidObjectClassHandle,
          NotConnected,
          RTIinternalError {
    return joined().lookups.dimensions(objectClass, attribute);
  }

  @Override
  default DimensionHandleSet getAvailableDimensionsForInteractionClass(
      InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InvalidInteractionClassHandle,
          NotConnected,
          RTIinternalError {
    return joined().lookups.dimensions(interactionClass);
  }

  @Override
  default DimensionHandle getDimensionHandle(String name)
      throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError {
    return joined().lookups.dimensionHandle(name);
  }

  @Override
  default String getDimensionName(DimensionHandle dimension)
      throws FederateNotExecutionMember, InvalidDimensionHandle, NotConnected, RTIinternalError {
    return joined().catalog.dimension(dimension).name();
  }

  @Override
  default long getDimensionUpperBound(DimensionHandle dimension)
      throws FederateNotExecutionMember, InvalidDimensionHandle, NotConnected, RTIinternalError {
    return joined().catalog.dimension(dimension).upperBound();
  }

  @Override
  default DimensionHandleSet getDimensionHandleSet(RegionHandle region)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return active().regions.dimensions(region);
  }

  @Override
  default RangeBounds getRangeBounds(RegionHandle region, DimensionHandle dimension)
      throws FederateNotExecutionMember,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionDoesNotContainSpecifiedDimension,
          RestoreInProgress,
          SaveInProgress {
    return active().regions.range(region, dimension);
  }

  @Override
  default void setRangeBounds(RegionHandle region, DimensionHandle dimension, RangeBounds range)
      throws FederateNotExecutionMember,
          InvalidRangeBound,
          InvalidRegion,
          NotConnected,
          RTIinternalError,
          RegionDoesNotContainSpecifiedDimension,
          RegionNotCreatedByThisFederate,
          RestoreInProgress,
          SaveInProgress {
    active().regions.setRange(region, dimension, range);
  }

  @Override
  default long normalizeFederateHandle(FederateHandle federate)
      throws FederateNotExecutionMember, InvalidFederateHandle, NotConnected, RTIinternalError {
    return joined().roster.value(federate);
  }

  @Override
  default long normalizeServiceGroup(ServiceGroup group)
      throws FederateNotExecutionMember, InvalidServiceGroup, NotConnected, RTIinternalError {
    return joined().lookups.normalize(group);
  }
}
