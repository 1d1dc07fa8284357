package org.tactusrti.lrc.object;

import com.google.protobuf.ByteString;
import hla.rti1516e.OrderType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.region.Regions;
import org.tactusrti.lrc.support.Handles;
import org.tactusrti.lrc.time.Stamping;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.wire.proto.Message;

/**
 * One update, sorted by what must travel apart: preferred order, reliable or best effort, and
 * regions.
 */
final class Passels {
  /** The attributes of one transportation and one set of region realizations. */
  private static final class Pair {
    final boolean reliable;
    final Set<Integer> regions;
    final List<Integer> dimensions;
    Message.@Nullable Builder timestamp;
    Message.@Nullable Builder receive;

    Pair(boolean reliable, Set<Integer> regions, List<Integer> dimensions) {
      this.reliable = reliable;
      this.regions = regions;
      this.dimensions = dimensions;
    }
  }

  private final Regions regions;
  private final List<Pair> pairs = new ArrayList<>(1);
  private boolean prefersTimestamp;
  private long size;

  Passels(Regions regions) {
    this.regions = regions;
  }

  void add(Attribute attribute, AttributeState state, ByteString value) {
    Pair pair =
        pair(state.manner.reliableOr(attribute.reliable()), state.regions, attribute.dimensions());
    Message.Builder passel;
    if (state.manner.orderOr(Handles.order(attribute.order())) == OrderType.TIMESTAMP) {
      passel = pair.timestamp == null ? start(pair) : pair.timestamp;
      pair.timestamp = passel;
      prefersTimestamp = true;
    } else {
      passel = pair.receive == null ? start(pair) : pair.receive;
      pair.receive = passel;
    }
    passel.addHandles(attribute.handle()).addValues(value);
    size += value.size();
  }

  private Pair pair(boolean reliable, Set<Integer> numbers, List<Integer> dimensions) {
    for (Pair pair : pairs) {
      if (pair.reliable == reliable
          && pair.regions.equals(numbers)
          && regions.realizeAlike(numbers, pair.dimensions, dimensions)) {
        return pair;
      }
    }
    Pair pair = new Pair(reliable, numbers, dimensions);
    pairs.add(pair);
    return pair;
  }

  private Message.Builder start(Pair pair) {
    Message.Builder passel = Message.newBuilder().setBestEffort(!pair.reliable);
    return pair.regions.isEmpty() ? passel : passel.addAllRegions(regions.ranges(pair.regions));
  }

  long size() {
    return size;
  }

  /** {@code TIMESTAMP} if any attribute prefers that. */
  OrderType preferredOrder() {
    return prefersTimestamp ? OrderType.TIMESTAMP : OrderType.RECEIVE;
  }

  /** Stamps each passel and passes it on. Where all go in receive order, preference parts none. */
  void send(Stamping stamping, Consumer<Message.Builder> post) {
    boolean ordered = stamping.isOrdered(OrderType.TIMESTAMP);
    for (Pair pair : pairs) {
      if (pair.timestamp != null && pair.receive != null && !ordered) {
        pair.receive
            .addAllHandles(pair.timestamp.getHandlesList())
            .addAllValues(pair.timestamp.getValuesList());
      } else if (pair.timestamp != null) {
        stamping.mark(pair.timestamp, ordered);
        post.accept(pair.timestamp);
      }
      if (pair.receive != null) {
        stamping.mark(pair.receive, false);
        post.accept(pair.receive);
      }
    }
  }
}
