package hla.rti1516e.exceptions;

/** FOM modules contradict each other. */
public final class InconsistentFDD extends RTIexception {
  public InconsistentFDD(String message) {
    super(message);
  }

  public InconsistentFDD(String message, Throwable cause) {
    super(message, cause);
  }
}
