package hla.rti1516e.exceptions;

public final class FederateServiceInvocationsAreBeingReportedViaMOM extends RTIexception {
  public FederateServiceInvocationsAreBeingReportedViaMOM(String message) {
    super(message);
  }

  public FederateServiceInvocationsAreBeingReportedViaMOM(String message, Throwable cause) {
    super(message, cause);
  }
}
