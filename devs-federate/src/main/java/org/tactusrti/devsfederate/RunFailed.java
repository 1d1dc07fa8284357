package org.tactusrti.devsfederate;

/** A federated run did not reach its end. The message says why, in one line. */
public final class RunFailed extends Exception {
  /**
   * With no exception behind it.
   *
   * @hidden
   */
  public RunFailed(String reason) {
    super(reason);
  }

  RunFailed(String reason, Throwable cause) {
    super(reason, cause);
  }
}
