package org.tactusrti.lrc;

import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import org.tactusrti.objectmodel.Switch;

/** The support services that set the advisory switches and the automatic resign directive. */
interface SwitchCalls extends Calls {
  @Override
  default ResignAction getAutomaticResignDirective()
      throws FederateNotExecutionMember, NotConnected, RTIinternalError {
    return joined().automaticResign();
  }

  @Override
  default void setAutomaticResignDirective(ResignAction action)
      throws FederateNotExecutionMember, InvalidResignAction, NotConnected, RTIinternalError {
    joined().automaticResign(action);
  }

  @Override
  default void enableObjectClassRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassRelevanceAdvisorySwitchIsOn,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active()
        .turn(
            Switch.OBJECT_CLASS_RELEVANCE_ADVISORY,
            true,
            ObjectClassRelevanceAdvisorySwitchIsOn::new);
  }

  @Override
  default void disableObjectClassRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          NotConnected,
          ObjectClassRelevanceAdvisorySwitchIsOff,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active()
        .turn(
            Switch.OBJECT_CLASS_RELEVANCE_ADVISORY,
            false,
            ObjectClassRelevanceAdvisorySwitchIsOff::new);
  }

  @Override
  default void enableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOn,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    adding(Addition.relevanceAdvisory())
        .turn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY, true, AttributeRelevanceAdvisorySwitchIsOn::new);
  }

  @Override
  default void disableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOff,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active()
        .turn(
            Switch.ATTRIBUTE_RELEVANCE_ADVISORY, false, AttributeRelevanceAdvisorySwitchIsOff::new);
  }

  @Override
  default void enableAttributeScopeAdvisorySwitch()
      throws AttributeScopeAdvisorySwitchIsOn,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().turn(Switch.ATTRIBUTE_SCOPE_ADVISORY, true, AttributeScopeAdvisorySwitchIsOn::new);
  }

  @Override
  default void disableAttributeScopeAdvisorySwitch()
      throws AttributeScopeAdvisorySwitchIsOff,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active().turn(Switch.ATTRIBUTE_SCOPE_ADVISORY, false, AttributeScopeAdvisorySwitchIsOff::new);
  }

  @Override
  default void enableInteractionRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          InteractionRelevanceAdvisorySwitchIsOn,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active()
        .turn(
            Switch.INTERACTION_RELEVANCE_ADVISORY,
            true,
            InteractionRelevanceAdvisorySwitchIsOn::new);
  }

  @Override
  default void disableInteractionRelevanceAdvisorySwitch()
      throws FederateNotExecutionMember,
          InteractionRelevanceAdvisorySwitchIsOff,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    active()
        .turn(
            Switch.INTERACTION_RELEVANCE_ADVISORY,
            false,
            InteractionRelevanceAdvisorySwitchIsOff::new);
  }
}
