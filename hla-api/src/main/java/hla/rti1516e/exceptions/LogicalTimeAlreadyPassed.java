package hla.rti1516e.exceptions;

public final class LogicalTimeAlreadyPassed extends RTIexception {
  public LogicalTimeAlreadyPassed(String message) {
    super(message);
  }

  public LogicalTimeAlreadyPassed(String message, Throwable cause) {
    super(message, cause);
  }
}
