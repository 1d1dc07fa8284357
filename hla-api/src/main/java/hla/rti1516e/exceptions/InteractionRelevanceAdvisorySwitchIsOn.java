package hla.rti1516e.exceptions;

/** Advice on interaction relevance is on already. */
public final class InteractionRelevanceAdvisorySwitchIsOn extends RTIexception {
  public InteractionRelevanceAdvisorySwitchIsOn(String message) {
    super(message);
  }

  public InteractionRelevanceAdvisorySwitchIsOn(String message, Throwable cause) {
    super(message, cause);
  }
}
