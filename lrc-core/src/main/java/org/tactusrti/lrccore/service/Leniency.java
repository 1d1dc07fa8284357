package org.tactusrti.lrccore.service;

import java.util.HashSet;
import java.util.Set;
import org.apache.logging.log4j.LogManager;

/** Whether a connection is in lenient mode, and the cases of which it has already warned. */
public final class Leniency {
  private final boolean on;
  private final Set<LenientCase> warned = new HashSet<>();

  public Leniency(boolean on) {
    this.on = on;
  }

  public boolean isOn() {
    return on;
  }

  /** Throws the standard's exception, except in lenient mode, where it only {@link #warn}s. */
  public void allow(LenientCase which, String fact, ServiceError refusal) {
    if (!on) {
      throw refusal.because(which.refusal(fact));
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
