package hla.rti1516e.exceptions;

public final class ErrorReadingFDD extends RTIexception {
  public ErrorReadingFDD(String message) {
    super(message);
  }

  public ErrorReadingFDD(String message, Throwable cause) {
    super(message, cause);
  }
}
