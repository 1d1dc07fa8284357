package hla.rti1516e.exceptions;

/** Advice on object class relevance is off already. */
public final class ObjectClassRelevanceAdvisorySwitchIsOff extends RTIexception {
  public ObjectClassRelevanceAdvisorySwitchIsOff(String message) {
    super(message);
  }

  public ObjectClassRelevanceAdvisorySwitchIsOff(String message, Throwable cause) {
    super(message, cause);
  }
}
