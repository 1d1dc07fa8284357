package org.tactusrti.devsfederate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Moment;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;

/**
 * Runs a reversible simulator ahead of what is certain. An input that comes late, or is retracted,
 * undoes the rounds from its own on, and what the later of those sent is retracted at once. It has
 * no RTI, thread or clock.
 *
 * @param <M> a message to another part
 * @hidden
 */
public final class TimeWarp<M> {
  /**
   * The highest limit on uncommitted rounds. Each rollback halves the present limit, and each
   * commit raises it.
   */
  static final int MOST_ROUNDS = 2048;

  private static final int LEAST_ROUNDS = 8;

  /** A value from another part, under an id by which it may be retracted. */
  public record Arrival(Object id, Output<?> source, Object value, Moment moment) {}

  private record Sent<M>(Moment round, M message) {}

  /** A model's fault, which counts only if no input before {@code certainAt} changes. */
  private record Fault(ModelException exception, Moment certainAt) {}

  private final Simulator simulator;
  private final double until;
  private final double window;

  private final NavigableMap<Moment, Map<Object, Arrival>> inputs = new TreeMap<>();
  private final Map<Object, Moment> momentsById = new HashMap<>();
  private final Deque<Sent<M>> sent = new ArrayDeque<>();
  private final List<M> produced = new ArrayList<>();

  /**
   * The messages of the rounds up to this one have not been retracted, so those rounds send nothing
   * when they run again.
   */
  private Moment sentThrough = new Moment(0, -1);

  private Moment gvt = new Moment(0, 0);
  private int allowance = MOST_ROUNDS;
  private @Nullable Fault fault;
  private Rollbacks rollbacks = Rollbacks.NONE;

  /** No round runs after {@code until}, nor more than {@code window} ahead of GVT. */
  public TimeWarp(Simulator simulator, double until, double window) {
    this.simulator = simulator;
    this.until = until;
    this.window = window;
  }

  /** For a listener on the simulator to call with what a model sends. */
  public void send(M message) {
    produced.add(message);
  }

  private Moment next() {
    Moment own = simulator.next();
    Moment brought = inputs.higherKey(simulator.moment());
    Moment next = brought != null && brought.compareTo(own) < 0 ? brought : own;
    return next.time() > until ? Moment.NEVER : next;
  }

  /** Whether it has a round to run within its window. */
  public boolean canStep() {
    Moment next = next();
    return fault == null
        && !next.isNever()
        && next.time() - gvt.time() <= window
        && simulator.uncommittedRounds() < allowance;
  }

  /** Runs the next round, and gives the messages to send. */
  public List<M> step() {
    Moment round = next();
    List<M> messages = List.of();
    Moment certainAt = round;
    produced.clear();
    try {
      simulator.output(round);
      certainAt = after(round);
      if (round.compareTo(sentThrough) > 0) {
        sentThrough = round;
        messages = List.copyOf(produced);
        messages.forEach(message -> sent.add(new Sent<>(round, message)));
      }
      inputs
          .getOrDefault(round, Map.of())
          .values()
          .forEach(input -> simulator.deliver(input.source(), input.value(), round));
      simulator.transition();
    } catch (ModelException e) {
      simulator.rollBack(round);
      fault = new Fault(e, certainAt);
    }
    return messages;
  }

  private static Moment after(Moment round) {
    return new Moment(round.time(), round.round() + 1);
  }

  /** Takes an input, and gives the messages to retract. */
  public List<M> receive(Arrival arrival) {
    inputs
        .computeIfAbsent(arrival.moment(), first -> new LinkedHashMap<>())
        .put(arrival.id(), arrival);
    momentsById.put(arrival.id(), arrival.moment());
    return rollBack(arrival.moment(), false);
  }

  /** Takes an input back, and gives the messages to retract in turn. */
  public List<M> retract(Object id) {
    Moment moment =
        requireNonNull(momentsById.remove(id), "a message was retracted that is not pending");
    Map<Object, Arrival> bag = requireNonNull(inputs.get(moment));
    bag.remove(id);
    if (bag.isEmpty()) {
      inputs.remove(moment);
    }
    return rollBack(moment, true);
  }

  /**
   * Undoes the rounds from this one on. A round's outputs come before its inputs, so the outputs of
   * this round itself are not retracted.
   */
  private List<M> rollBack(Moment round, boolean byRetraction) {
    int undone = simulator.rollBack(round);
    List<M> retracted = new ArrayList<>();
    while (!sent.isEmpty() && sent.getLast().round().compareTo(round) > 0) {
      retracted.add(sent.removeLast().message());
    }
    sentThrough = round.compareTo(sentThrough) < 0 ? round : sentThrough;
    if (fault != null && round.compareTo(fault.certainAt()) < 0) {
      fault = null;
    }
    if (undone > 0) {
      allowance = Math.max(LEAST_ROUNDS, allowance / 2);
    }
    rollbacks =
        rollbacks.plus(
            new Rollbacks(
                Math.min(1, undone),
                undone,
                retracted.size(),
                byRetraction ? retracted.size() : 0));
    return retracted;
  }

  /**
   * The round up to which it asks time to move: the earliest that it has not run, or the one after
   * its last. Never, once all is run and committed.
   */
  public Moment earliest() {
    if (fault != null) {
      return fault.certainAt();
    }
    Moment next = next();
    return next.isNever() && simulator.uncommittedRounds() > 0 ? after(simulator.moment()) : next;
  }

  /**
   * No input before this round can change any more. Frees what was kept to undo those rounds, and
   * tells of the messages that are now final.
   *
   * @throws ModelException if a model's fault has become certain
   */
  public void commit(Moment time, Consumer<M> finallySent, Consumer<Arrival> finallyReceived) {
    if (fault != null && time.compareTo(fault.certainAt()) >= 0) {
      throw fault.exception();
    }
    gvt = time;
    int before = simulator.uncommittedRounds();
    simulator.commit(time);
    allowance = Math.min(MOST_ROUNDS, allowance + before - simulator.uncommittedRounds());
    while (!sent.isEmpty() && sent.getFirst().round().compareTo(time) < 0) {
      finallySent.accept(sent.removeFirst().message());
    }
    while (!inputs.isEmpty() && inputs.firstKey().compareTo(time) < 0) {
      for (Arrival arrival : inputs.pollFirstEntry().getValue().values()) {
        momentsById.remove(arrival.id());
        finallyReceived.accept(arrival);
      }
    }
  }

  public Rollbacks rollbacks() {
    return rollbacks;
  }
}
