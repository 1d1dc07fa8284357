package org.tactusrti.lrc.time;

import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import hla.rti1516e.exceptions.TimeConstrainedAlreadyEnabled;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationAlreadyEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import org.tactusrti.time.TimeRefusal;

/** Turns the refusals of time management into the standard's exceptions. */
public final class TimeRefusals {
  private TimeRefusals() {}

  public static RTIexception standard(TimeRefusal refusal) {
    String message = String.valueOf(refusal.getMessage());
    RTIexception standard =
        switch (refusal.kind()) {
          case ASYNCHRONOUS_DELIVERY_ALREADY_DISABLED ->
              new AsynchronousDeliveryAlreadyDisabled(message);
          case ASYNCHRONOUS_DELIVERY_ALREADY_ENABLED ->
              new AsynchronousDeliveryAlreadyEnabled(message);
          case COULD_NOT_CREATE_LOGICAL_TIME_FACTORY ->
              new CouldNotCreateLogicalTimeFactory(message);
          case IN_TIME_ADVANCING_STATE -> new InTimeAdvancingState(message);
          case INVALID_LOGICAL_TIME -> new InvalidLogicalTime(message);
          case INVALID_LOOKAHEAD -> new InvalidLookahead(message);
          case LOGICAL_TIME_ALREADY_PASSED -> new LogicalTimeAlreadyPassed(message);
          case MESSAGE_CAN_NO_LONGER_BE_RETRACTED -> new MessageCanNoLongerBeRetracted(message);
          case REQUEST_FOR_TIME_CONSTRAINED_PENDING ->
              new RequestForTimeConstrainedPending(message);
          case REQUEST_FOR_TIME_REGULATION_PENDING -> new RequestForTimeRegulationPending(message);
          case TIME_CONSTRAINED_ALREADY_ENABLED -> new TimeConstrainedAlreadyEnabled(message);
          case TIME_CONSTRAINED_IS_NOT_ENABLED -> new TimeConstrainedIsNotEnabled(message);
          case TIME_REGULATION_ALREADY_ENABLED -> new TimeRegulationAlreadyEnabled(message);
          case TIME_REGULATION_IS_NOT_ENABLED -> new TimeRegulationIsNotEnabled(message);
        };
    standard.initCause(refusal.getCause());
    return standard;
  }
}
