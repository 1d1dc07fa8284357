package hla.rti1516e.exceptions;

/** A FOM module was fetched but makes no sense. */
public final class ErrorReadingFDD extends RTIexception {
  public ErrorReadingFDD(String message) {
    super(message);
  }

  public ErrorReadingFDD(String message, Throwable cause) {
    super(message, cause);
  }
}
