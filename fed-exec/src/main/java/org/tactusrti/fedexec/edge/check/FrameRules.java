package org.tactusrti.fedexec.edge.check;

import com.google.protobuf.MessageOrBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Text;

/** The checks that need no state. None allocates unless it fails. */
public final class FrameRules {
  private FrameRules() {}

  public static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(fault);
    }
  }

  public static void requireShort(String what, String name) {
    String excess = Limits.excess(what, name);
    if (excess != null) {
      throw new IllegalArgumentException(excess);
    }
  }

  /** The one of those allowed that has this name. */
  public static <E extends Enum<E>> E oneOf(List<E> allowed, String name) {
    for (E each : allowed) {
      if (each.name().equals(name)) {
        return each;
      }
    }
    throw new IllegalArgumentException(Text.quote(Text.brief(name)) + " is not one of " + allowed);
  }

  /** A frame has room for more than this, which the FedExec needs for what it adds. */
  static void requireFit(long bytes, Member sender) {
    int limit = sender.link.limits().messageBytes();
    if (bytes > limit) {
      throw new IllegalArgumentException(
          "a frame has " + bytes + " bytes of users' data, and the limit is " + limit);
    }
  }

  /** For what is forwarded or saved as it came. */
  static void requireKnownFields(MessageOrBuilder part) {
    require(part.getUnknownFields().isEmpty(), "a frame has fields that the protocol does not");
  }

  static <V> V found(@Nullable V element, String kind, long handle) {
    if (element == null) {
      throw new IllegalArgumentException(
          "there is no " + kind + " " + Long.toUnsignedString(handle));
    }
    return element;
  }
}
