package hla.rti1516e.exceptions;

public final class AttributeRelevanceAdvisorySwitchIsOff extends RTIexception {
  public AttributeRelevanceAdvisorySwitchIsOff(String message) {
    super(message);
  }

  public AttributeRelevanceAdvisorySwitchIsOff(String message, Throwable cause) {
    super(message, cause);
  }
}
