package hla.rti1516e.exceptions;

/** Advice on attribute relevance is off already. */
public final class AttributeRelevanceAdvisorySwitchIsOff extends RTIexception {
  public AttributeRelevanceAdvisorySwitchIsOff(String message) {
    super(message);
  }

  public AttributeRelevanceAdvisorySwitchIsOff(String message, Throwable cause) {
    super(message, cause);
  }
}
