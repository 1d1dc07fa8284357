package org.tactusrti.lrc.object;

import com.google.protobuf.ByteString;
import hla.rti1516e.OrderType;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.time.Stamping;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.wire.proto.Message;

/** One update, sorted by what must travel apart: preferred order, and reliable or best effort. */
final class Passels {
  private static final int BEST_EFFORT = 1;
  private static final int TIMESTAMP = 2;

  private final Message.@Nullable Builder[] passels = new Message.Builder[4];
  private long size;

  void add(Attribute attribute, OrderType order, ByteString value) {
    int index =
        (attribute.reliable() ? 0 : BEST_EFFORT) | (order == OrderType.TIMESTAMP ? TIMESTAMP : 0);
    passel(index).addHandles(attribute.handle()).addValues(value);
    size += value.size();
  }

  private Message.Builder passel(int index) {
    Message.Builder passel = passels[index];
    if (passel == null) {
      passel = Message.newBuilder().setBestEffort((index & BEST_EFFORT) != 0);
      passels[index] = passel;
    }
    return passel;
  }

  long size() {
    return size;
  }

  /** {@code TIMESTAMP} if any attribute prefers that. */
  OrderType preferredOrder() {
    return passels[TIMESTAMP] != null || passels[TIMESTAMP | BEST_EFFORT] != null
        ? OrderType.TIMESTAMP
        : OrderType.RECEIVE;
  }

  /** Stamps each passel and passes it on. Where all go in receive order, preference parts none. */
  void send(Stamping stamping, Consumer<Message.Builder> post) {
    boolean ordered = stamping.isOrdered(OrderType.TIMESTAMP);
    for (int index = passels.length - 1; index >= 0; index--) {
      Message.Builder passel = passels[index];
      if (passel == null) {
        continue;
      }
      Message.Builder twin = passels[index & BEST_EFFORT];
      if (index >= TIMESTAMP && !ordered && twin != null) {
        twin.addAllHandles(passel.getHandlesList()).addAllValues(passel.getValuesList());
      } else {
        stamping.mark(passel, ordered && index >= TIMESTAMP);
        post.accept(passel);
      }
    }
  }
}
