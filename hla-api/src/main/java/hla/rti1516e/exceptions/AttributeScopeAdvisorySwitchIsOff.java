package hla.rti1516e.exceptions;

/** Advice on attribute scope is off already. */
public final class AttributeScopeAdvisorySwitchIsOff extends RTIexception {
  public AttributeScopeAdvisorySwitchIsOff(String message) {
    super(message);
  }

  public AttributeScopeAdvisorySwitchIsOff(String message, Throwable cause) {
    super(message, cause);
  }
}
