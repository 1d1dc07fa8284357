package org.tactusrti.objectmodel;

/** The on-off entries of the OMT's switches table. One that no module sets is off. */
public enum Switch {
  AUTO_PROVIDE("autoProvide"),
  CONVEY_REGION_DESIGNATOR_SETS("conveyRegionDesignatorSets"),
  CONVEY_PRODUCING_FEDERATE("conveyProducingFederate"),
  ATTRIBUTE_SCOPE_ADVISORY("attributeScopeAdvisory"),
  ATTRIBUTE_RELEVANCE_ADVISORY("attributeRelevanceAdvisory"),
  OBJECT_CLASS_RELEVANCE_ADVISORY("objectClassRelevanceAdvisory"),
  INTERACTION_RELEVANCE_ADVISORY("interactionRelevanceAdvisory"),
  SERVICE_REPORTING("serviceReporting"),
  EXCEPTION_REPORTING("exceptionReporting"),
  DELAY_SUBSCRIPTION_EVALUATION("delaySubscriptionEvaluation");

  private final String omtName;

  Switch(String omtName) {
    this.omtName = omtName;
  }

  String omtName() {
    return omtName;
  }
}
