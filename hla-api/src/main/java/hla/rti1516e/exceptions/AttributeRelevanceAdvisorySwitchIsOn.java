package hla.rti1516e.exceptions;

/** Advice on attribute relevance is on already. */
public final class AttributeRelevanceAdvisorySwitchIsOn extends RTIexception {
  public AttributeRelevanceAdvisorySwitchIsOn(String message) {
    super(message);
  }

  public AttributeRelevanceAdvisorySwitchIsOn(String message, Throwable cause) {
    super(message, cause);
  }
}
