package hla.rti1516e.exceptions;

public final class RegionInUseForUpdateOrSubscription extends RTIexception {
  public RegionInUseForUpdateOrSubscription(String message) {
    super(message);
  }

  public RegionInUseForUpdateOrSubscription(String message, Throwable cause) {
    super(message, cause);
  }
}
