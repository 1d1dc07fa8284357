package org.tactusrti.lrc;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.TimeConstrainedAlreadyEnabled;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationAlreadyEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import org.tactusrti.time.Advance;

/** Time management. */
@SuppressWarnings("rawtypes") // The standard passes times and intervals raw.
interface TimeCalls extends Calls {

  @Override
  default void enableTimeRegulation(LogicalTimeInterval lookahead)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLookahead,
          NotConnected,
          RTIinternalError,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationAlreadyEnabled {
    active().time.core().enableRegulation(lookahead);
  }

  @Override
  default void disableTimeRegulation()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled {
    active().time.disableRegulation();
  }

  @Override
  default void enableTimeConstrained()
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RestoreInProgress,
          SaveInProgress,
          TimeConstrainedAlreadyEnabled {
    active().time.core().enableConstraint();
  }

  @Override
  default void disableTimeConstrained()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeConstrainedIsNotEnabled {
    active().time.disableConstraint();
  }

  @Override
  default void timeAdvanceRequest(LogicalTime time)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress {
    active().time.core().advance(Advance.TIME, time);
  }

  @Override
  default void timeAdvanceRequestAvailable(LogicalTime time)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress {
    active().time.core().advance(Advance.TIME_AVAILABLE, time);
  }

  @Override
  default void nextMessageRequest(LogicalTime time)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress {
    active().time.core().advance(Advance.NEXT_MESSAGE, time);
  }

  @Override
  default void nextMessageRequestAvailable(LogicalTime time)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress {
    active().time.core().advance(Advance.NEXT_MESSAGE_AVAILABLE, time);
  }

  @Override
  default void flushQueueRequest(LogicalTime time)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress {
    active().time.core().advance(Advance.FLUSH_QUEUE, time);
  }

  @Override
  default void enableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyEnabled,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().time.core().enableAsynchronousDelivery();
  }

  @Override
  default void disableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyDisabled,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().time.core().disableAsynchronousDelivery();
  }

  @Override
  default TimeQueryReturn queryGALT()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return active().time.queryGalt();
  }

  @Override
  default LogicalTime<?, ?> queryLogicalTime()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return active().time.core().time();
  }

  @Override
  default TimeQueryReturn queryLITS()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    return active().time.queryLits();
  }

  @Override
  default void modifyLookahead(LogicalTimeInterval lookahead)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLookahead,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled {
    active().time.core().modifyLookahead(lookahead);
  }

  @Override
  default LogicalTimeInterval<?> queryLookahead()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled {
    return active().time.core().lookahead();
  }

  @Override
  default void retract(MessageRetractionHandle retraction)
      throws FederateNotExecutionMember,
          InvalidMessageRetractionHandle,
          MessageCanNoLongerBeRetracted,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled {
    active().time.sending().retract(retraction);
  }

  @Override
  default void changeAttributeOrderType(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, OrderType order)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().manners.changeOrder(instance, attributes, order);
  }

  @Override
  default void changeInteractionOrderType(InteractionClassHandle interactionClass, OrderType order)
      throws FederateNotExecutionMember,
          InteractionClassNotDefined,
          InteractionClassNotPublished,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().publications.changeOrder(interactionClass, order);
  }
}
