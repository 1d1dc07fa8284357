package hla.rti1516e.exceptions;

public final class SynchronizationPointLabelNotAnnounced extends RTIexception {
  public SynchronizationPointLabelNotAnnounced(String message) {
    super(message);
  }

  public SynchronizationPointLabelNotAnnounced(String message, Throwable cause) {
    super(message, cause);
  }
}
