package org.tactusrti.time;

import java.security.CodeSource;

/**
 * A GALT algorithm or a time type has thrown, so the state of time management is in doubt. It is an
 * error so that no handler takes it for one member's faulty frame.
 */
public final class PluginFailure extends Error {
  /** {@code what} names the plug-in, and {@code provider} is its class. */
  PluginFailure(String what, Class<?> provider, Throwable cause) {
    super(what + origin(provider) + " failed: " + cause, cause);
  }

  private static String origin(Class<?> provider) {
    CodeSource source = provider.getProtectionDomain().getCodeSource();
    return source == null || source.getLocation() == null
        ? ""
        : " of " + PluginFaults.place(source.getLocation());
  }
}
