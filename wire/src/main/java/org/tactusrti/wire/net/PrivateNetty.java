package org.tactusrti.wire.net;

import io.netty.util.concurrent.FastThreadLocal;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the drop-in jar's private copy of Netty from leaving traces in its host. Any other copy may
 * be the host's own, and is left alone.
 */
public final class PrivateNetty {
  private static final String PACKAGE = "org.tactusrti.shaded.io.netty";
  private static final boolean IN_USE = FastThreadLocal.class.getName().startsWith(PACKAGE);

  /** The parent of that copy's loggers. It would lose its level if nothing referred to it. */
  private static final @Nullable Logger LOG = IN_USE ? Logger.getLogger(PACKAGE) : null;

  private PrivateNetty() {}

  /** Must precede the first use of Netty, which remarks on a runtime that lacks {@code Unsafe}. */
  public static void logOnlyWarnings() {
    if (LOG != null && LOG.getLevel() == null) {
      LOG.setLevel(Level.WARNING);
    }
  }

  /** Drops this thread's thread locals, which would keep the jar's class loader from collection. */
  public static void clearThreadLocals() {
    if (IN_USE) {
      FastThreadLocal.removeAll();
    }
  }
}
