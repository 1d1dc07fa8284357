package hla.rti1516e.exceptions;

/** Advice on interaction relevance is off already. */
public final class InteractionRelevanceAdvisorySwitchIsOff extends RTIexception {
  public InteractionRelevanceAdvisorySwitchIsOff(String message) {
    super(message);
  }

  public InteractionRelevanceAdvisorySwitchIsOff(String message, Throwable cause) {
    super(message, cause);
  }
}
