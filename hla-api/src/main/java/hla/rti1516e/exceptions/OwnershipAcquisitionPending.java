package hla.rti1516e.exceptions;

public final class OwnershipAcquisitionPending extends RTIexception {
  public OwnershipAcquisitionPending(String message) {
    super(message);
  }

  public OwnershipAcquisitionPending(String message, Throwable cause) {
    super(message, cause);
  }
}
