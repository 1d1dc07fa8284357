package org.tactusrti.lrccore.channel;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Text;

/** Checks the names and copies the byte arrays that a federate gives to be sent. */
public final class UserInput {

  private UserInput() {}

  /** A copy, so that the caller may use its array again at once; null is as good as empty. */
  public static ByteString of(byte @Nullable [] bytes) {
    return bytes == null ? ByteString.EMPTY : ByteString.copyFrom(bytes);
  }

  /** A name or label that every frame, report and file name that repeats it can hold unchanged. */
  public static String name(String what, String name) {
    String fault = fault(what, name);
    if (fault != null) {
      throw ServiceError.RTI_INTERNAL_ERROR.because(fault);
    }
    return name;
  }

  /** Why a text cannot be a {@link #name}, or null if it can. */
  public static @Nullable String fault(String what, String name) {
    String excess = Limits.excess(what, name);
    return excess != null || UTF_8.newEncoder().canEncode(name)
        ? excess
        : what + " " + Text.quote(name) + " has half a surrogate pair";
  }

  static String excess(String what, long size, Limits limits) {
    return what
        + " takes "
        + size
        + " bytes, and the limit is "
        + limits.messageBytes()
        + "; the daemon's --max-message sets that";
  }
}
