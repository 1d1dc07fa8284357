package hla.rti1516e.exceptions;

public final class CouldNotCreateLogicalTimeFactory extends RTIexception {
  public CouldNotCreateLogicalTimeFactory(String message) {
    super(message);
  }

  public CouldNotCreateLogicalTimeFactory(String message, Throwable cause) {
    super(message, cause);
  }
}
