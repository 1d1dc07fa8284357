package hla.rti1516e.encoding;

/** The bytes do not hold a value of the element's type. */
public class DecoderException extends Exception {
  public DecoderException(String message) {
    super(message);
  }

  public DecoderException(String message, Throwable cause) {
    super(message, cause);
  }
}
