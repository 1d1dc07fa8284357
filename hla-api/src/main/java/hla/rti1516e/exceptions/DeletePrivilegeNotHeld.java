package hla.rti1516e.exceptions;

public final class DeletePrivilegeNotHeld extends RTIexception {
  public DeletePrivilegeNotHeld(String message) {
    super(message);
  }

  public DeletePrivilegeNotHeld(String message, Throwable cause) {
    super(message, cause);
  }
}
