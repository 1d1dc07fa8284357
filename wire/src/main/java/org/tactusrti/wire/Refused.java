package org.tactusrti.wire;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Refusal;

/** The other end answered a request with a refusal. */
public final class Refused extends IOException {
  private final Refusal.Reason reason;

  public Refused(Refusal refusal) {
    this(refusal.getReason(), refusal.getText());
  }

  public Refused(Refusal.Reason reason, @Nullable String text) {
    super(text);
    this.reason = reason;
  }

  public Refusal.Reason reason() {
    return reason;
  }
}
