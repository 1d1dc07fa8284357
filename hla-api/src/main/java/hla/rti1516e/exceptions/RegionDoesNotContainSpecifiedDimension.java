package hla.rti1516e.exceptions;

/** The region was created without that dimension. */
public final class RegionDoesNotContainSpecifiedDimension extends RTIexception {
  public RegionDoesNotContainSpecifiedDimension(String message) {
    super(message);
  }

  public RegionDoesNotContainSpecifiedDimension(String message, Throwable cause) {
    super(message, cause);
  }
}
