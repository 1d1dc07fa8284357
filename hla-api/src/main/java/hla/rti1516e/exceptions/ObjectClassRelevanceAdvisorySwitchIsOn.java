package hla.rti1516e.exceptions;

/** Advice on object class relevance is on already. */
public final class ObjectClassRelevanceAdvisorySwitchIsOn extends RTIexception {
  public ObjectClassRelevanceAdvisorySwitchIsOn(String message) {
    super(message);
  }

  public ObjectClassRelevanceAdvisorySwitchIsOn(String message, Throwable cause) {
    super(message, cause);
  }
}
