package org.tactusrti.rtiexec;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.rtiexec.monitor.Monitor;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Token;

/**
 * Where the daemon serves its monitor. A Java made by jlink may lack the HTTP server, and cannot
 * then link {@link Monitor}, so that class is touched only after a look for the module.
 */
sealed interface MonitorPort {
  /** Null if none is served. */
  @Nullable Monitor open(Address listen, Monitor.Source source, Token token) throws IOException;

  private static boolean canServe() {
    return ModuleLayer.boot().findModule("jdk.httpserver").isPresent();
  }

  record None() implements MonitorPort {
    @Override
    public @Nullable Monitor open(Address listen, Monitor.Source source, Token token) {
      return null;
    }
  }

  /** The port that the user chose. If it cannot be served, the daemon does not start. */
  record Given(int port) implements MonitorPort {
    @Override
    public Monitor open(Address listen, Monitor.Source source, Token token) throws IOException {
      if (!canServe()) {
        throw new IOException(
            "this Java lacks the module jdk.httpserver, which the monitor needs; use another, or give --monitor off");
      }
      return new Monitor(port, source, token);
    }
  }

  /**
   * The port after the daemon's, or any. The user has not asked for a monitor, so the daemon starts
   * even without one.
   */
  record Next() implements MonitorPort {
    static int after(Address listen) {
      return listen.port() == 0 ? 0 : listen.port() + 1;
    }

    @Override
    public @Nullable Monitor open(Address listen, Monitor.Source source, Token token)
        throws IOException {
      if (!canServe()) {
        return null;
      }
      try {
        return new Monitor(after(listen), source, token);
      } catch (IOException unusable) {
        return new Monitor(0, source, token);
      }
    }
  }
}
