package org.tactusrti.lrc.callback;

/**
 * Thrown by a {@link Notice} for which the standard has no callback: the RTI cannot do what it was
 * asked. An evoke throws {@code RTIinternalError}; in the immediate model the connection is lost.
 */
public final class Failure extends RuntimeException {
  public Failure(String reason) {
    super(reason);
  }
}
