package org.tactusrti.time;

import java.security.CodeSource;
import org.tactusrti.time.galt.GaltAlgorithm;

/**
 * A GALT algorithm or a time type has thrown, so the state of time management is in doubt. It is an
 * error so that no handler takes it for one member's faulty frame.
 */
public final class PluginFailure extends Error {
  /** {@code what} names the plug-in, and {@code provider} is its class. */
  PluginFailure(String what, Class<?> provider, Throwable cause) {
    super(what + origin(provider) + " failed: " + cause, cause);
  }

  /** Blames an algorithm for what it has thrown, unless that already names a plug-in. */
  static PluginFailure of(GaltAlgorithm algorithm, Throwable cause) {
    if (cause instanceof PluginFailure nested) {
      return nested;
    }
    try {
      return new PluginFailure(describe(algorithm), algorithm.getClass(), cause);
    } catch (OutOfMemoryError noRoom) {
      throw cause instanceof Error first ? first : noRoom;
    }
  }

  static String describe(GaltAlgorithm algorithm) {
    return "the GALT algorithm \"" + algorithm.name() + "\"";
  }

  private static String origin(Class<?> provider) {
    CodeSource source = provider.getProtectionDomain().getCodeSource();
    return source == null || source.getLocation() == null
        ? ""
        : " of " + PluginFaults.place(source.getLocation());
  }
}
