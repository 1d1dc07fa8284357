package hla.rti1516e.exceptions;

public final class InteractionRelevanceAdvisorySwitchIsOff extends RTIexception {
  public InteractionRelevanceAdvisorySwitchIsOff(String message) {
    super(message);
  }

  public InteractionRelevanceAdvisorySwitchIsOff(String message, Throwable cause) {
    super(message, cause);
  }
}
