package hla.rti1516e.exceptions;

public final class DesignatorIsHLAstandardMIM extends RTIexception {
  public DesignatorIsHLAstandardMIM(String message) {
    super(message);
  }

  public DesignatorIsHLAstandardMIM(String message, Throwable cause) {
    super(message, cause);
  }
}
