package hla.rti1516e.exceptions;

public final class FederateHasNotBegunSave extends RTIexception {
  public FederateHasNotBegunSave(String message) {
    super(message);
  }

  public FederateHasNotBegunSave(String message, Throwable cause) {
    super(message, cause);
  }
}
