package org.tactusrti.lrc;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516e.exceptions.AttributeAlreadyBeingAcquired;
import hla.rti1516e.exceptions.AttributeAlreadyBeingDivested;
import hla.rti1516e.exceptions.AttributeAlreadyOwned;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import org.jspecify.annotations.Nullable;

/** Ownership management. */
interface OwnershipCalls extends Calls {

  @Override
  default void unconditionalAttributeOwnershipDivestiture(
      ObjectInstanceHandle instance, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().transfers.divest(instance, attributes);
  }

  @Override
  default void negotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws AttributeAlreadyBeingDivested,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    adding(Addition.transfer(attributes, tag)).transfers.offer(instance, attributes, tag);
  }

  @Override
  default void confirmDivestiture(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NoAcquisitionPending,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().transfers.confirm(instance, attributes, tag);
  }

  @Override
  default void attributeOwnershipAcquisition(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          NotConnected,
          ObjectClassNotPublished,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    adding(Addition.transfer(attributes, tag)).transfers.acquire(instance, attributes, tag);
  }

  @Override
  default void attributeOwnershipAcquisitionIfAvailable(
      ObjectInstanceHandle instance, AttributeHandleSet attributes)
      throws AttributeAlreadyBeingAcquired,
          AttributeNotDefined,
          AttributeNotPublished,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          NotConnected,
          ObjectClassNotPublished,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().transfers.acquireIfAvailable(instance, attributes);
  }

  @Override
  default void attributeOwnershipReleaseDenied(
      ObjectInstanceHandle instance, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().transfers.deny(instance, attributes);
  }

  @Override
  default AttributeHandleSet attributeOwnershipDivestitureIfWanted(
      ObjectInstanceHandle instance, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return active().transfers.divestIfWanted(instance, attributes);
  }

  @Override
  default void cancelNegotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle instance, AttributeHandleSet attributes)
      throws AttributeDivestitureWasNotRequested,
          AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().transfers.cancelOffer(instance, attributes);
  }

  @Override
  default void cancelAttributeOwnershipAcquisition(
      ObjectInstanceHandle instance, AttributeHandleSet attributes)
      throws AttributeAcquisitionWasNotRequested,
          AttributeAlreadyOwned,
          AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().transfers.cancelAcquisition(instance, attributes);
  }

  @Override
  default void queryAttributeOwnership(ObjectInstanceHandle instance, AttributeHandle attribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().transfers.query(instance, attribute);
  }

  @Override
  default boolean isAttributeOwnedByFederate(
      ObjectInstanceHandle instance, AttributeHandle attribute)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return active().transfers.isOwned(instance, attribute);
  }
}
