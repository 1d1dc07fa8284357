package org.tactusrti.lrc.connection;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import org.apache.logging.log4j.LogManager;

/** Whether a connection is in lenient mode, and the cases of which it has already warned. */
public final class Leniency {
  private final boolean on;
  private final Set<LenientCase> warned = EnumSet.noneOf(LenientCase.class);

  public Leniency(boolean on) {
    this.on = on;
  }

  public boolean isOn() {
    return on;
  }

  /** Throws the standard's exception, except in lenient mode, where it only {@link #warn}s. */
  public <E extends Exception> void allow(
      LenientCase which, String fact, Function<String, E> refusal) throws E {
    if (!on) {
      throw refusal.apply(which.refusal(fact));
    }
    warn(which, fact);
  }

  /** Logs a warning the first time that lenient mode has helped with this case. */
  public void warn(LenientCase which, String fact) {
    if (warned.add(which)) {
      LogManager.getLogger(Leniency.class).warn(which.warning(fact));
    }
  }
}
