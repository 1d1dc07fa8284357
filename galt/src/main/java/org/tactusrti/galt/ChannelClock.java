package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;

/**
 * The content of a null message: how far its sender has come, as one receiver is to count it.
 *
 * @param promise null when its sender has stopped regulating
 * @param creeping whether its sender's GALT, rather than its own plans, keeps the promise so low
 * @param behind how many counted messages precede it on its way: from the sender to the relay, or
 *     from there to the receiver. Counts wrap around, so they are compared by their difference
 */
record ChannelClock<T extends LogicalTime<T, ?>>(
    @Nullable Bound<T> promise, boolean creeping, int behind) {
  static <T extends LogicalTime<T, ?>> ChannelClock<T> read(ControlReader<T> in) {
    return new ChannelClock<>(in.flag() ? in.bound() : null, in.flag(), in.number());
  }

  void write(ControlWriter<T> out) {
    out.flag(promise != null);
    if (promise != null) {
      out.bound(promise);
    }
    out.flag(creeping).number(behind);
  }

  ChannelClock<T> behind(int count) {
    return new ChannelClock<>(promise, creeping, count);
  }

  ChannelClock<T> lowered(Bound<T> floor) {
    return promise == null ? this : new ChannelClock<>(promise.min(floor), creeping, behind);
  }
}
