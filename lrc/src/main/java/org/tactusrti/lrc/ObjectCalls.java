package org.tactusrti.lrc;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.AttributeAlreadyBeingChanged;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.IllegalName;
import hla.rti1516e.exceptions.InteractionClassAlreadyBeingChanged;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.NameSetWasEmpty;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.time.Stamping;

/** Object management. */
interface ObjectCalls extends Calls {

  @Override
  default void reserveObjectInstanceName(String name)
      throws FederateNotExecutionMember,
          IllegalName,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    adding(Addition.name(name)).reservations.reserve(name);
  }

  @Override
  default void releaseObjectInstanceName(String name)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().reservations.release(Collections.singleton(name));
  }

  @Override
  default void reserveMultipleObjectInstanceName(Set<String> names)
      throws FederateNotExecutionMember,
          IllegalName,
          NameSetWasEmpty,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    adding(Addition.names(names)).reservations.reserve(names);
  }

  @Override
  default void releaseMultipleObjectInstanceName(Set<String> names)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().reservations.release(names);
  }

  @Override
  default ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return paced(Addition.object(null, null)).registration.register(objectClass);
  }

  @Override
  default ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass, String name)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          ObjectClassNotPublished,
          ObjectInstanceNameInUse,
          ObjectInstanceNameNotReserved,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return paced(Addition.object(name, null)).registration.register(objectClass, name);
  }

  @Override
  default void updateAttributeValues(
      ObjectInstanceHandle instance, AttributeHandleValueMap values, byte @Nullable [] tag)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    paced().sending.update(instance, values, tag);
  }

  @Override
  @SuppressWarnings("rawtypes")
  default MessageRetractionReturn updateAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte @Nullable [] tag,
      LogicalTime time)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    if (isUntimed(time)) {
      updateAttributeValues(instance, values, tag);
      return Stamping.NONE.receipt();
    }
    return paced().sending.update(instance, values, tag, time);
  }

  @Override
  default void sendInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap parameters,
      byte @Nullable [] tag)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    sending(interactionClass).sending.interact(interactionClass, parameters, tag);
  }

  @Override
  @SuppressWarnings("rawtypes")
  default MessageRetractionReturn sendInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap parameters,
      byte @Nullable [] tag,
      LogicalTime time)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InteractionParameterNotDefined,
          InvalidLogicalTime,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    if (isUntimed(time)) {
      sendInteraction(interactionClass, parameters, tag);
      return Stamping.NONE.receipt();
    }
    return paced().sending.interact(interactionClass, parameters, tag, time);
  }

  @Override
  default void deleteObjectInstance(ObjectInstanceHandle instance, byte @Nullable [] tag)
      throws DeletePrivilegeNotHeld,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    paced().sending.delete(instance, tag);
  }

  @Override
  @SuppressWarnings("rawtypes")
  default MessageRetractionReturn deleteObjectInstance(
      ObjectInstanceHandle instance, byte @Nullable [] tag, LogicalTime time)
      throws DeletePrivilegeNotHeld,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    if (isUntimed(time)) {
      deleteObjectInstance(instance, tag);
      return Stamping.NONE.receipt();
    }
    return paced(Addition.timestampedDelete(tag)).sending.delete(instance, tag, time);
  }

  @Override
  default void localDeleteObjectInstance(ObjectInstanceHandle instance)
      throws FederateNotExecutionMember,
          FederateOwnsAttributes,
          NotConnected,
          ObjectInstanceNotKnown,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().registration.deleteLocally(instance);
  }

  @Override
  default void requestAttributeValueUpdate(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    paced().valueRequests.request(instance, attributes, tag);
  }

  @Override
  default void requestAttributeValueUpdate(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    paced(Addition.valueRequest(objectClass, tag))
        .valueRequests
        .request(objectClass, attributes, tag);
  }

  @Override
  default void requestAttributeTransportationTypeChange(
      ObjectInstanceHandle instance,
      AttributeHandleSet attributes,
      TransportationTypeHandle transportation)
      throws AttributeAlreadyBeingChanged,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          InvalidTransportationType,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    adding(Addition.transportation(attributes))
        .manners
        .changeTransportation(instance, attributes, transportation);
  }

  @Override
  default void queryAttributeTransportationType(
      ObjectInstanceHandle instance, AttributeHandle attribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().manners.queryTransportation(instance, attribute);
  }

  @Override
  default void requestInteractionTransportationTypeChange(
      InteractionClassHandle interactionClass, TransportationTypeHandle transportation)
      throws FederateNotExecutionMember,
          InteractionClassAlreadyBeingChanged,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          InvalidTransportationType,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().manners.changeTransportation(interactionClass, transportation);
  }

  @Override
  default void queryInteractionTransportationType(
      FederateHandle federate, InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().manners.queryTransportation(federate, interactionClass);
  }
}
