package hla.rti1516e.exceptions;

public final class ObjectClassRelevanceAdvisorySwitchIsOn extends RTIexception {
  public ObjectClassRelevanceAdvisorySwitchIsOn(String message) {
    super(message);
  }

  public ObjectClassRelevanceAdvisorySwitchIsOn(String message, Throwable cause) {
    super(message, cause);
  }
}
