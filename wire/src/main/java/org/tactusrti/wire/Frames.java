package org.tactusrti.wire;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Empty;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Refusal;

/** Frames that both ends make. */
public final class Frames {
  private Frames() {}

  /** A message of TIME, in order with the data or with the control messages. */
  public static Frame.Builder time(Frame.Builder frame, boolean withData, byte[] message) {
    ByteString bytes = UnsafeByteOperations.unsafeWrap(message);
    return withData ? frame.setTime(bytes) : frame.setControl(bytes);
  }

  public static Frame.Builder done() {
    return Frame.newBuilder().setDone(Empty.getDefaultInstance());
  }

  public static Frame.Builder refusal(Refusal.Reason reason, @Nullable String text) {
    return Frame.newBuilder()
        .setRefusal(Refusal.newBuilder().setReason(reason).setText(String.valueOf(text)));
  }
}
