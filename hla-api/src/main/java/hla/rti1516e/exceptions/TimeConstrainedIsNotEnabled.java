package hla.rti1516e.exceptions;

public final class TimeConstrainedIsNotEnabled extends RTIexception {
  public TimeConstrainedIsNotEnabled(String message) {
    super(message);
  }

  public TimeConstrainedIsNotEnabled(String message, Throwable cause) {
    super(message, cause);
  }
}
