package org.tactusrti.devsfederate;

/** A federated run did not reach its end. The message says why, in one line. */
public final class RunFailed extends Exception {
  public RunFailed(String reason) {
    super(reason);
  }

  public RunFailed(String reason, Throwable cause) {
    super(reason, cause);
  }
}
