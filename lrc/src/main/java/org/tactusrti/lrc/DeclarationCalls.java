package org.tactusrti.lrc;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateServiceInvocationsAreBeingReportedViaMOM;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import org.tactusrti.lrc.declaration.Subscriptions;

/** Declaration management. */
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
    active().publications.publish(objectClass, attributes);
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
    active().publications.unpublish(objectClass, joined().transfers);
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
    active().publications.unpublish(objectClass, attributes, joined().transfers);
  }

  @Override
  default void publishInteractionClass(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().publications.publish(interactionClass, true);
  }

  @Override
  default void unpublishInteractionClass(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().publications.publish(interactionClass, false);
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
    adding(Addition.subscription(objectClass, null))
        .subscriptions
        .change(objectClass, attributes, Subscriptions.actively(true));
  }

  @Override
  default void subscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, String updateRate)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidUpdateRateDesignator,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    Subscriptions subscriptions = adding(Addition.subscription(objectClass, null)).subscriptions;
    subscriptions.change(objectClass, attributes, subscriptions.actively(true, updateRate));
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
    adding(Addition.subscription(objectClass, null))
        .subscriptions
        .change(objectClass, attributes, Subscriptions.actively(false));
  }

  @Override
  default void subscribeObjectClassAttributesPassively(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, String updateRate)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          InvalidUpdateRateDesignator,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    Subscriptions subscriptions = adding(Addition.subscription(objectClass, null)).subscriptions;
    subscriptions.change(objectClass, attributes, subscriptions.actively(false, updateRate));
  }

  @Override
  default void unsubscribeObjectClass(ObjectClassHandle objectClass)
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassNotDefined,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().subscriptions.unsubscribe(objectClass);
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
    active().subscriptions.change(objectClass, attributes, Subscriptions.removal());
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
    active().subscriptions.subscribe(interactionClass, true);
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
    active().subscriptions.subscribe(interactionClass, false);
  }

  @Override
  default void unsubscribeInteractionClass(InteractionClassHandle interactionClass)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().subscriptions.unsubscribe(interactionClass);
  }
}
