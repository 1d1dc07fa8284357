package hla.rti1516e.exceptions;

public final class AttributeRelevanceAdvisorySwitchIsOn extends RTIexception {
  public AttributeRelevanceAdvisorySwitchIsOn(String message) {
    super(message);
  }

  public AttributeRelevanceAdvisorySwitchIsOn(String message, Throwable cause) {
    super(message, cause);
  }
}
