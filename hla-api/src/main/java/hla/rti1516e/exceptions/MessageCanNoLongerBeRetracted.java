package hla.rti1516e.exceptions;

public final class MessageCanNoLongerBeRetracted extends RTIexception {
  public MessageCanNoLongerBeRetracted(String message) {
    super(message);
  }

  public MessageCanNoLongerBeRetracted(String message, Throwable cause) {
    super(message, cause);
  }
}
