package org.tactusrti.lrc;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateServiceInvocationsAreBeingReportedViaMOM;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;

/** Declaration management. A passive subscription differs from an active one only in advisories. */
interface DeclarationCalls extends Calls {

  @Override
  default void publishObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    joined().publications.publish(objectClass, attributes);
  }

  @Override
  default void unpublishObjectClass(ObjectClassHandle objectClass)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    joined().publications.unpublish(objectClass);
  }

  @Override
  default void unpublishObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          OwnershipAcquisitionPending,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    joined().publications.unpublish(objectClass, attributes);
  }

  @Override
  default void publishInteractionClass(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    joined().publications.publish(interactionClass, true);
  }

  @Override
  default void unpublishInteractionClass(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    joined().publications.publish(interactionClass, false);
  }

  @Override
  default void subscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    joined().subscriptions.subscribe(objectClass, attributes);
  }

  @Override
  default void subscribeObjectClassAttributesPassively(
      ObjectClassHandle objectClass, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    joined().subscriptions.subscribe(objectClass, attributes);
  }

  @Override
  default void unsubscribeObjectClass(ObjectClassHandle objectClass)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    joined().subscriptions.unsubscribe(objectClass);
  }

  @Override
  default void unsubscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    joined().subscriptions.unsubscribe(objectClass, attributes);
  }

  @Override
  default void subscribeInteractionClass(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    joined().subscriptions.subscribe(interactionClass, true);
  }

  @Override
  default void subscribeInteractionClassPassively(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          FederateServiceInvocationsAreBeingReportedViaMOM,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    joined().subscriptions.subscribe(interactionClass, true);
  }

  @Override
  default void unsubscribeInteractionClass(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    joined().subscriptions.subscribe(interactionClass, false);
  }
}
