package org.tactusrti.galt;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.GaltCoordinator;

/**
 * The FedExec's side of {@link NullMessage}: passes each null message to the other members, behind
 * the data that it follows.
 *
 * <p>A new regulator can wake members earlier than they promised. So it starts a new epoch, in
 * which older promises count for no more than its floor and everyone promises afresh.
 */
final class NullMessageRelay<T extends LogicalTime<T, ?>> implements GaltCoordinator<T> {
  /** In place of a sender: the member has been told of every regulator of an epoch. */
  static final int EPOCH = 0;

  private final Host<T> host;
  private final Map<Integer, Sender> senders = new LinkedHashMap<>();
  private int epoch;
  private int announced;

  NullMessageRelay(Host<T> host) {
    this.host = host;
  }

  @Override
  public void join(int member) {
    senders.values().stream()
        .filter(sender -> sender.last != null)
        .forEach(sender -> sender.tell(member));
    senders.put(member, new Sender(member));
    announceEpoch(member);
  }

  @Override
  public void leave(int member) {
    deregulate(member);
    senders.remove(member);
    senders.values().forEach(sender -> sender.routed.remove(member));
  }

  @Override
  public void regulate(int member, Bound<T> floor) {
    epoch++;
    for (Sender sender : senders.values()) {
      sender.early.clear();
      sender.last = sender.last == null ? null : sender.last.lowered(floor);
      sender.vouched = sender.vouched.min(floor);
    }
    sender(member).vouched = floor;
    sender(member).relay(new ChannelClock<>(floor, false, 0));
  }

  /** Only now, since several regulators may have been admitted together. */
  @Override
  public void settle() {
    if (announced != epoch) {
      announced = epoch;
      senders.keySet().forEach(this::announceEpoch);
    }
  }

  @Override
  public void deregulate(int member) {
    Sender sender = sender(member);
    if (sender.last != null) {
      sender.early.clear();
      sender.relay(new ChannelClock<>(null, false, 0));
      sender.last = null;
    }
  }

  @Override
  public void check(int sender, int colour, T stamp) {
    sender(sender).vouched.requireKept(stamp);
  }

  @Override
  public void routed(int sender, int colour, int receiver, T stamp) {
    sender(sender).routed.merge(receiver, 1, Integer::sum);
  }

  @Override
  public void handed(int member, int colour) {
    Sender sender = sender(member);
    sender.handed++;
    sender.relayWhatIsDue();
  }

  @Override
  public void control(int member, ControlReader<T> message) {
    Sender sender = sender(member);
    if (message.flag()) {
      host.send(member, out -> out.number(EPOCH).number(epoch).flag(true));
    } else if (message.number() == epoch && sender.last != null) {
      ChannelClock<T> next = ChannelClock.read(message);
      if (next.promise() == null) {
        throw new IllegalArgumentException("a regulator's null message has no promise");
      }
      sender.early.add(next);
      sender.relayWhatIsDue();
    }
  }

  private void announceEpoch(int member) {
    host.send(member, out -> out.number(EPOCH).number(epoch).flag(false));
  }

  private Sender sender(int member) {
    return requireNonNull(senders.get(member));
  }

  private final class Sender {
    final int member;
    final Map<Integer, Integer> routed = new HashMap<>();

    /** Null messages that came ahead of the data that they follow. */
    final Deque<ChannelClock<T>> early = new ArrayDeque<>();

    int handed;

    /** Null while it does not regulate. */
    @Nullable ChannelClock<T> last;

    /** The highest promise that has been passed on, which no receiver takes back. */
    Bound<T> vouched = host.axis().start();

    Sender(int member) {
      this.member = member;
    }

    void relayWhatIsDue() {
      while (!early.isEmpty() && handed - early.getFirst().behind() >= 0) {
        relay(early.remove());
      }
    }

    void relay(ChannelClock<T> message) {
      last = message;
      vouched = message.promise() == null ? vouched : vouched.max(message.promise());
      senders.keySet().stream().filter(receiver -> receiver != member).forEach(this::tell);
    }

    void tell(int receiver) {
      ChannelClock<T> message = requireNonNull(last).behind(routed.getOrDefault(receiver, 0));
      host.send(receiver, out -> message.write(out.number(member)));
    }
  }
}
