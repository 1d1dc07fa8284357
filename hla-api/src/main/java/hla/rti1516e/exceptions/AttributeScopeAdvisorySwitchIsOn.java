package hla.rti1516e.exceptions;

/** Advice on attribute scope is on already. */
public final class AttributeScopeAdvisorySwitchIsOn extends RTIexception {
  public AttributeScopeAdvisorySwitchIsOn(String message) {
    super(message);
  }

  public AttributeScopeAdvisorySwitchIsOn(String message, Throwable cause) {
    super(message, cause);
  }
}
