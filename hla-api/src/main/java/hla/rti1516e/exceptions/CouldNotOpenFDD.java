package hla.rti1516e.exceptions;

/** A FOM module could not be fetched. */
public final class CouldNotOpenFDD extends RTIexception {
  public CouldNotOpenFDD(String message) {
    super(message);
  }

  public CouldNotOpenFDD(String message, Throwable cause) {
    super(message, cause);
  }
}
