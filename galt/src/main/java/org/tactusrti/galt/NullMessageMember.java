package org.tactusrti.galt;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.GaltMember;
import org.tactusrti.time.galt.Stance;

/**
 * The LRC's side of {@link NullMessage}: a clock for each sender, and its own promise going out.
 */
final class NullMessageMember<T extends LogicalTime<T, ?>> implements GaltMember<T> {
  private final Host<T> host;
  private final int mostRounds;
  private final Map<Integer, Channel> channels = new HashMap<>();

  /** The channels that have a promise, or a null message waiting. Senders that left have none. */
  private final Set<Channel> active = new LinkedHashSet<>();

  private final Deque<Runnable> queries = new ArrayDeque<>();
  private int sent;

  /** Null from the news of a new regulator until the relay has named it. */
  private @Nullable Integer epoch;

  private Bound<T> galt;
  private @Nullable Bound<T> promised;

  /** Whether only members that creep hold GALT down, and for how many rounds that has been so. */
  private boolean heldByCreepers;

  private int rounds;
  private boolean failed;

  NullMessageMember(Host<T> host, int mostRounds) {
    this.host = host;
    this.mostRounds = mostRounds;
    this.galt = host.axis().start();
  }

  @Override
  public int sending(T stamp) {
    sent++;
    return 0;
  }

  @Override
  public void received(int sender, int colour, T stamp) {
    Channel channel = channel(sender);
    channel.received++;
    channel.applyWhatIsDue();
  }

  @Override
  public void changed() {
    rounds = 0;
    failed = false;
    promise();
  }

  /** The relay's answer follows every null message that it has passed on. */
  @Override
  public void refresh(Runnable done) {
    queries.add(done);
    host.send(out -> out.flag(true));
  }

  @Override
  public void lower(Bound<T> floor) {
    epoch = null;
    galt = galt.min(floor);
    active.forEach(channel -> channel.lower(floor));
  }

  @Override
  public void control(ControlReader<T> message) {
    int sender = message.number();
    if (sender != NullMessageRelay.EPOCH) {
      Channel channel = channel(sender);
      channel.expect(ChannelClock.read(message));
      return;
    }
    Integer current = message.number();
    if (!current.equals(epoch)) {
      epoch = current;
      promised = null;
    }
    if (message.flag()) {
      readClocks();
      queries.remove().run();
    }
  }

  @Override
  public void settle() {
    readClocks();
    Stance<T> stance = host.stance();
    Stance.Petition<T> petition = stance.petition();
    // A promise never reckons with a message below GALT, and with any other it holds anyway.
    for (; petition != null; petition = host.stance().petition()) {
      host.answer(petition.serial(), !galt.isPast(petition.stamp()));
    }
    promise();
  }

  private void readClocks() {
    if (epoch == null) {
      return;
    }
    Bound<T> firm = host.axis().end();
    Bound<T> creeping = firm;
    for (Channel channel : active) {
      Bound<T> clock = channel.clock.promise();
      if (clock != null && channel.clock.creeping()) {
        creeping = creeping.min(clock);
      } else if (clock != null) {
        firm = firm.min(clock);
      }
    }
    heldByCreepers = !creeping.reaches(firm);
    galt = galt.max(firm.min(creeping));
    host.galt(galt);
  }

  private void promise() {
    Stance<T> stance = host.stance();
    Stance.Promise<T> own = stance.promise();
    Stance.Request<T> request = stance.request();
    Integer current = epoch;
    if (own == null || current == null || failed) {
      return;
    }
    Bound<T> promise = own.given(request, galt);
    boolean waiting =
        request != null && request.wakeable() && !galt.reaches(request.need(host.axis().end()));
    if (waiting && own.lookahead().after(galt).equals(galt)) {
      fail(
          "cannot wait for the next message at "
              + galt.time()
              + ": lookahead "
              + own.lookahead()
              + " adds nothing to that time");
    } else if (promised == null || !promised.reaches(promise)) {
      rounds = waiting && heldByCreepers ? rounds + 1 : 0;
      promised = promise;
      host.send(
          out -> new ChannelClock<>(promise, waiting, sent).write(out.flag(false).number(current)));
      if (rounds >= mostRounds) {
        fail(
            "has crept only to "
                + galt.time()
                + " of "
                + requireNonNull(request).goal().time()
                + " in "
                + rounds
                + " rounds: lookahead "
                + own.lookahead()
                + " is too small");
      }
    }
  }

  private void fail(String reason) {
    failed = true;
    host.fail(
        "the null-message algorithm "
            + reason
            + "; use a larger lookahead, or the mattern algorithm");
  }

  private Channel channel(int sender) {
    return channels.computeIfAbsent(sender, first -> new Channel());
  }

  /** What one sender has sent and promised. */
  private final class Channel {
    /** Null messages that came ahead of the data that they follow. */
    private final Deque<ChannelClock<T>> early = new ArrayDeque<>();

    ChannelClock<T> clock = new ChannelClock<>(null, false, 0);
    int received;

    void expect(ChannelClock<T> message) {
      // A new regulator holds this member back at once, whatever data is still to come.
      if (clock.promise() == null && message.promise() != null) {
        clock = new ChannelClock<>(galt, false, 0);
      }
      early.add(message);
      active.add(this);
      applyWhatIsDue();
    }

    void applyWhatIsDue() {
      while (!early.isEmpty() && received - early.getFirst().behind() >= 0) {
        clock = early.remove();
        if (clock.promise() == null && early.isEmpty()) {
          active.remove(this);
        }
      }
    }

    void lower(Bound<T> floor) {
      clock = clock.lowered(floor);
      for (int left = early.size(); left > 0; left--) {
        early.add(early.remove().lowered(floor));
      }
    }
  }
}
