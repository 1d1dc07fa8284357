package org.tactusrti.federationtests.dropin;

/**
 * Runs a {@link StandardApiFederation} on a thread with no context class loader, as native code's
 * threads are.
 */
public final class NoContextHost {
  private NoContextHost() {}

  public static void main(String[] args) throws Exception {
    Thread.currentThread().setContextClassLoader(null);
    StandardApiFederation.main(args);
  }
}
