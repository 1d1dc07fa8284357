package org.tactusrti.wire;

import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Empty;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Refusal;

/** The replies that any request may get. */
public final class Frames {
  private Frames() {}

  public static Frame.Builder done() {
    return Frame.newBuilder().setDone(Empty.getDefaultInstance());
  }

  public static Frame.Builder refusal(Refusal.Reason reason, @Nullable String text) {
    return Frame.newBuilder()
        .setRefusal(Refusal.newBuilder().setReason(reason).setText(String.valueOf(text)));
  }
}
