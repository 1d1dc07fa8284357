package hla.rti1516e.exceptions;

public final class AttributeScopeAdvisorySwitchIsOff extends RTIexception {
  public AttributeScopeAdvisorySwitchIsOff(String message) {
    super(message);
  }

  public AttributeScopeAdvisorySwitchIsOff(String message, Throwable cause) {
    super(message, cause);
  }
}
