package hla.rti1516e.exceptions;

public final class IllegalTimeArithmetic extends RTIexception {
  public IllegalTimeArithmetic(String message) {
    super(message);
  }

  public IllegalTimeArithmetic(String message, Throwable cause) {
    super(message, cause);
  }
}
