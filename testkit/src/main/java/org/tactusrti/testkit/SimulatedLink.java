package org.tactusrti.testkit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.TimeSignal;

/**
 * One direction of a simulated connection. Data and control each keep their order, and none between
 * them; datagrams keep none, but overtake no fence.
 *
 * @hidden
 */
public final class SimulatedLink implements Link {
  private record Datagram(Packet packet, int fence) {}

  /** As on a real connection, a frame this long does not wait for another. */
  private static final int LEAST_HURRIED_BYTES = 32 << 10;

  private final Deque<Packet> data = new ArrayDeque<>();
  private final Deque<Packet> control = new ArrayDeque<>();
  private final List<Datagram> datagrams = new ArrayList<>();
  private final Consumer<Packet> tap;
  private final Runnable onActivity;

  /** Unhurried frames, which wait for another however long that takes; null if none wait. */
  private final @Nullable List<Packet> unhurried;

  private int fencesSent;
  private int fencesDelivered;
  private boolean closed;

  /** Null once the far end has closed, or has heard that this one did. */
  public @Nullable Receiver receiver;

  @Nullable SimulatedLink opposite;

  /** Packets that stay where they are, with all behind them in their lane. */
  public Predicate<Packet> held = packet -> false;

  public Limits limits = Limits.DEFAULT;

  /** If not, best-effort messages are sent like any other. */
  boolean hasDatagrams = true;

  /** Whether control keeps its place among the data, as it does on a real connection. */
  boolean hasOneLane;

  /** It runs {@code onActivity} whenever it may have something new to deliver. */
  SimulatedLink(Consumer<Packet> tap, Runnable onActivity, boolean defers) {
    this.onActivity = onActivity;
    this.unhurried = defers ? new ArrayList<>() : null;
    this.tap = tap;
  }

  @Override
  public Limits limits() {
    return limits;
  }

  @Override
  public void send(Packet packet) {
    if (!closed && receiver != null) {
      tap.accept(packet);
      onActivity.run();
      if (unhurried != null) {
        data.addAll(unhurried);
        unhurried.clear();
      }
      (isControl(packet) && !hasOneLane ? control : data).add(packet);
      fencesSent += packet.isFence() ? 1 : 0;
    }
  }

  @Override
  public void sendUnhurried(Packet packet) {
    if (unhurried == null || packet.size() >= LEAST_HURRIED_BYTES) {
      send(packet);
    } else {
      unhurried.add(packet);
    }
  }

  @Override
  public void sendBestEffort(Packet packet) {
    if (!hasDatagrams) {
      send(packet);
    } else if (!closed && receiver != null) {
      datagrams.add(new Datagram(packet, fencesSent));
      onActivity.run();
    }
  }

  @Override
  public void close() {
    closed = true;
    onActivity.run();
    requireNonNull(opposite).receiver = null;
  }

  /** Loses the end of what is on its way, or all of it if there is no source of chance. */
  public void loseSuffix(@Nullable Random random) {
    for (Deque<Packet> lane : List.of(data, control)) {
      for (int lost = random == null ? lane.size() : random.nextInt(lane.size() + 1);
          lost > 0;
          lost--) {
        lane.removeLast();
      }
    }
  }

  /** Breaks both directions. Each end hears of it once it has read what was not lost. */
  void sever(@Nullable Random random) {
    for (SimulatedLink direction : List.of(this, requireNonNull(opposite))) {
      direction.loseSuffix(random);
      direction.closed = true;
    }
  }

  boolean isFinished() {
    return receiver == null;
  }

  boolean isIdle() {
    return receiver == null
        || (!closed && data.isEmpty() && control.isEmpty() && datagrams.isEmpty());
  }

  boolean canDeliver() {
    return receiver != null
        && (isReady(data) || isReady(control) || !readyDatagrams().isEmpty() || isAtEnd());
  }

  /** Delivers a few frames that arrive together, or one if there is no source of chance. */
  void deliverSome(@Nullable Random random, double loss) {
    Receiver to = requireNonNull(receiver);
    for (int left = random == null ? 1 : 1 + random.nextInt(3); left > 0 && canDeliver(); left--) {
      deliver(random, loss);
    }
    to.settle();
  }

  /**
   * Delivers one frame, or the news of the close.
   *
   * @param random picks the lane; without it, the order is datagrams, data, control
   * @param loss the chance that a datagram is lost instead
   */
  private void deliver(@Nullable Random random, double loss) {
    Receiver to = requireNonNull(receiver);
    List<Runnable> choices = new ArrayList<>();
    for (Datagram datagram : readyDatagrams()) {
      choices.add(
          () -> {
            datagrams.remove(datagram);
            if (loss < 1 && (random == null || random.nextDouble() >= loss)) {
              to.receive(copy(datagram.packet()));
            }
          });
    }
    for (Deque<Packet> lane : List.of(data, control)) {
      if (isReady(lane)) {
        choices.add(
            () -> {
              fencesDelivered += lane.getFirst().isFence() ? 1 : 0;
              to.receive(copy(lane.remove()));
            });
      }
    }
    if (choices.isEmpty()) {
      receiver = null;
      requireNonNull(opposite).closed = true;
      opposite.onActivity.run();
      to.lost("the connection closed");
    } else {
      choices.get(random == null ? 0 : random.nextInt(choices.size())).run();
    }
  }

  static boolean isControl(Packet packet) {
    return packet instanceof TimeSignal signal && !signal.isWithData();
  }

  private boolean isReady(Deque<Packet> lane) {
    return !lane.isEmpty() && !held.test(lane.getFirst());
  }

  private List<Datagram> readyDatagrams() {
    return datagrams.isEmpty()
        ? List.of()
        : datagrams.stream()
            .filter(
                datagram -> datagram.fence() <= fencesDelivered && !held.test(datagram.packet()))
            .toList();
  }

  private boolean isAtEnd() {
    return closed && data.isEmpty() && control.isEmpty();
  }

  /** Receivers get what the bytes say, as they would from a socket. */
  static Packet copy(Packet packet) {
    try {
      return Packet.parse(packet.bytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
