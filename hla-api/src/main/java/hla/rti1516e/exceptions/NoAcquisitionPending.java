package hla.rti1516e.exceptions;

public final class NoAcquisitionPending extends RTIexception {
  public NoAcquisitionPending(String message) {
    super(message);
  }

  public NoAcquisitionPending(String message, Throwable cause) {
    super(message, cause);
  }
}
