package hla.rti1516e.exceptions;

public final class ObjectClassRelevanceAdvisorySwitchIsOff extends RTIexception {
  public ObjectClassRelevanceAdvisorySwitchIsOff(String message) {
    super(message);
  }

  public ObjectClassRelevanceAdvisorySwitchIsOff(String message, Throwable cause) {
    super(message, cause);
  }
}
