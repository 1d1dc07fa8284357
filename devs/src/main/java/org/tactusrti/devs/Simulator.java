package org.tactusrti.devs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs a model, or a part of one. For a whole run:
 *
 * <pre>{@code
 * Outcome outcome = Simulator.of(new Bank()).seed(7).run(1000);
 * }</pre>
 *
 * <p>To drive it from outside, {@link Builder#start} it and {@link #step} it. A model's fault is a
 * {@link ModelException}, after which the simulator can only be closed. A simulator belongs to one
 * thread at a time.
 */
public final class Simulator implements AutoCloseable {
  /**
   * How many rounds one time may have before that is taken for an endless loop.
   *
   * @hidden
   */
  public static final int DEFAULT_MOST_ROUNDS = 100_000;

  /** What comes from outside stands in a bag before what any model sent. */
  private static final int OUTSIDE = -1;

  /** Hears of a value as it is sent. */
  @FunctionalInterface
  public interface Listener<T> {
    /** The arrival is the present round, unless the value was sent with a delay. */
    void sent(T value, Moment arrival);
  }

  private final Network network;
  private final Predicate<Atomic> local;
  private final Predicate<Atomic> steered;
  private final List<Atomic> atomics;
  private final Kernel kernel;
  private final @Nullable UndoLog undoLog;
  private final Map<Input<?>, Input<?>[]> entrances = new HashMap<>();
  private boolean inRound;
  private boolean failed;
  private boolean closed;

  private Simulator(Builder options) {
    network = options.network;
    local = options.local;
    steered = options.steered;
    atomics = network.atomics().stream().filter(local).toList();
    undoLog = options.reversible ? new UndoLog(options.trace) : null;
    kernel =
        new Kernel(
            network.atomics(),
            options.seed,
            options.mostRounds,
            network.usesSelect(),
            options.trace == null
                ? null
                : new RoundTrace(undoLog == null ? options.trace : undoLog::trace),
            undoLog);
    if (atomics.stream().anyMatch(atomic -> atomic.kernel != null)) {
      throw new ModelException(network.root(), "it has already been used in a run; make a new one");
    }
    network.outputs().forEach(output -> output.targets = targets(output));
    try {
      atomics.forEach(kernel::initialize);
    } catch (ModelException e) {
      close();
      throw e;
    }
  }

  /**
   * Checks and flattens a model.
   *
   * @throws ModelException if its names or couplings are at fault
   */
  public static Builder of(Model root) {
    return of(new Network(root));
  }

  /**
   * For a model that the caller has flattened.
   *
   * @hidden
   */
  public static Builder of(Network network) {
    return new Builder(network);
  }

  /**
   * Checks that a model's state, as far as it has any yet, can be saved for a rollback. That of a
   * coupled model is what its SELECT captures.
   *
   * @throws ModelException naming the field, if not
   * @hidden
   */
  public static void requireReversible(Model model) {
    Object state = model instanceof Coupled coupled ? coupled.select : model;
    try {
      if (state != null) {
        var unused = Snapshot.of(state);
      }
    } catch (IllegalStateException e) {
      throw new ModelException(model, String.valueOf(e.getMessage()));
    }
  }

  private Input<?>[] targets(Port<?> source) {
    List<Input<?>> targets = new ArrayList<>();
    for (Port<?> port : network.destinations(source)) {
      if (port instanceof Input<?> input
          && local.test((Atomic) input.model)
          && !steered.test((Atomic) input.model)) {
        targets.add(input);
      }
    }
    return targets.toArray(Output.NO_TARGETS);
  }

  /** The time of the last round. */
  public double time() {
    return kernel.time();
  }

  /**
   * How many transitions there have been, less those undone.
   *
   * @hidden
   */
  public long transitions() {
    return kernel.transitions();
  }

  /**
   * The last round that has begun.
   *
   * @hidden
   */
  public Moment moment() {
    return kernel.moment();
  }

  /** The next round that has something to do, or {@link Moment#NEVER}. */
  public Moment next() {
    return kernel.next();
  }

  /** Runs the next round, and says whether there was one. */
  public boolean step() {
    requireOpen();
    Moment next = next();
    if (!next.isNever()) {
      output(next);
      transition();
    }
    return !next.isNever();
  }

  /** Runs every round up to and including this time. */
  public void runUntil(double time) {
    requireOpen();
    if (Double.isNaN(time)) {
      throw new IllegalArgumentException("cannot run until NaN");
    }
    while (next().time() <= time && step()) {}
  }

  /** Begins a round, no later than {@link #next}: the models that are due send their outputs. */
  public void output(Moment moment) {
    requireOpen();
    if (inRound
        || moment.isNever()
        || moment.compareTo(kernel.moment()) <= 0
        || moment.compareTo(next()) > 0) {
      throw new IllegalArgumentException(
          "cannot begin "
              + moment
              + (inRound ? " within " : " between " + kernel.moment() + " and ")
              + (inRound ? kernel.moment() : next()));
    }
    inRound = true;
    try {
      kernel.output(moment);
    } catch (RuntimeException e) {
      failed = true;
      throw e;
    }
  }

  /** Ends the round: the models that were due, and all that have input, make their transitions. */
  public void transition() {
    requireOpen();
    if (!inRound) {
      throw new IllegalStateException("no round has begun");
    }
    try {
      kernel.transition();
    } catch (RuntimeException e) {
      failed = true;
      throw e;
    }
    inRound = false;
  }

  /**
   * Has a value arrive at an input of the root, in the first round of that time that is still open.
   */
  public <T> void inject(Input<T> port, T value, double time) {
    if (!port.model.equals(network.root())) {
      throw new IllegalArgumentException(port + " is not an input of the model at the top");
    }
    post(firstOpen(time), OUTSIDE, entrances.computeIfAbsent(port, this::targets), value);
  }

  private Moment firstOpen(double time) {
    Moment now = kernel.moment();
    return time == now.time()
        ? new Moment(time, now.round() + (inRound ? 0 : 1))
        : new Moment(time, 0);
  }

  /**
   * As {@link #inject}, for an input of a {@link Builder#steered steered} model.
   *
   * @hidden
   */
  public <T> void hand(Input<T> port, T value, double time) {
    requireSteered(port.model);
    post(firstOpen(time), OUTSIDE, new Input<?>[] {port}, value);
  }

  /**
   * Between rounds, moves the internal event of a steered model that is not about to fire.
   *
   * @hidden
   */
  public void wake(Atomic model, double time) {
    requireSteered(model);
    if (inRound || model.active || !(time >= time())) {
      throw new IllegalArgumentException(
          "cannot wake " + model + " at time " + time + ": the run is at " + time());
    }
    kernel.wake(model, time);
  }

  private void requireSteered(Model model) {
    if (!(model instanceof Atomic atomic && steered.test(atomic) && kernel.equals(atomic.kernel))) {
      throw new IllegalArgumentException(model + " is not a steered model of this run");
    }
  }

  /**
   * The models that take part in the round that has begun.
   *
   * @hidden
   */
  public List<Atomic> active() {
    return inRound ? kernel.active() : List.of();
  }

  /**
   * Has a value arrive that a model in another part sent on this port.
   *
   * @hidden
   */
  public void deliver(Output<?> source, Object value, Moment arrival) {
    if (!(source.model instanceof Atomic sender) || !source.rawType().isInstance(value)) {
      throw new IllegalArgumentException(source + " cannot have sent " + value);
    }
    post(arrival, sender.rank, source.targets, value);
  }

  private void post(Moment arrival, int source, Input<?>[] targets, Object value) {
    requireOpen();
    if (Double.isNaN(arrival.time()) || arrival.compareTo(kernel.moment()) < (inRound ? 0 : 1)) {
      throw new IllegalArgumentException(
          "a value cannot arrive at time " + arrival.time() + ": the run is at " + time());
    }
    kernel.post(arrival, source, targets, requireNonNull(value));
  }

  /** Listens to an output of the root, or of an atomic model that runs here. */
  @SuppressWarnings("unchecked") // Only values of the port's type are sent on what leads to it.
  public <T> void listen(Output<T> port, Listener<? super T> listener) {
    if (port.model instanceof Atomic atomic && network.holds(atomic)) {
      attach(port, (Listener<Object>) listener);
    } else if (port.model.equals(network.root())) {
      network
          .outputs()
          .forEach(
              source ->
                  network.destinations(source).stream()
                      .filter(port::equals)
                      .forEach(way -> attach(source, (Listener<Object>) listener)));
    } else {
      throw new IllegalArgumentException(
          port + " is an output neither of the model at the top nor of an atomic one in it");
    }
  }

  private static void attach(Output<?> port, Listener<Object> listener) {
    if (port.listeners == null) {
      port.listeners = new ArrayList<>();
    }
    port.listeners.add(listener);
    ((Atomic) port.model).hasListener = true;
  }

  /**
   * Whether the round that {@link #next} has given may call a listener. If not, no model that is
   * due in it has a port that is listened to.
   *
   * @hidden
   */
  public boolean mayCallListeners(Moment next) {
    return kernel.hasListenerDueBy(next.time());
  }

  /**
   * In a {@link Builder#reversible reversible} run, undoes the rounds from this one on, even one
   * that failed, and says how many those were. Values that were given to it since the first of them
   * began are forgotten.
   *
   * @hidden
   */
  public int rollBack(Moment from) {
    List<UndoLog.SavedRound> undone = undoLog().undo(from);
    if (!undone.isEmpty()) {
      kernel.resume(undone);
      inRound = false;
      failed = false;
    }
    return undone.size();
  }

  /**
   * Makes the rounds before this one final, which frees their saved state and passes on their
   * trace.
   *
   * @hidden
   */
  public void commit(Moment before) {
    if (inRound && before.compareTo(moment()) > 0) {
      throw new IllegalArgumentException(
          "cannot commit all before " + before + " while " + moment() + " has not ended");
    }
    undoLog().commit(before);
  }

  /**
   * How many rounds can still be undone.
   *
   * @hidden
   */
  public int uncommittedRounds() {
    return undoLog().size();
  }

  private UndoLog undoLog() {
    requireUnclosed();
    if (undoLog == null) {
      throw new IllegalStateException("this run is not reversible");
    }
    return undoLog;
  }

  /**
   * Ends the run at a time no earlier than its last round, has the models report, and closes. It
   * runs no more rounds.
   */
  public Outcome finish(double end) {
    requireOpen();
    if (inRound) {
      throw new IllegalStateException("the run cannot end within a round; call transition() first");
    }
    if (!(end >= time() && end < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("a run that is at " + time() + " cannot end at " + end);
    }
    if (undoLog != null) {
      undoLog.commit(Moment.NEVER);
    }
    kernel.endAt(end);
    atomics.forEach(atomic -> kernel.call(atomic, Atomic::finish));
    close();
    return kernel.outcome();
  }

  private void requireOpen() {
    requireUnclosed();
    if (failed) {
      throw new IllegalStateException(
          "the run has failed at time " + time() + "; it can only be closed");
    }
  }

  private void requireUnclosed() {
    if (closed) {
      throw new IllegalStateException("the run has ended");
    }
  }

  /** Disposes of every model, even if some fail to be. */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    ModelException first = null;
    for (Atomic atomic : atomics) {
      try {
        if (atomic.kernel != null) {
          kernel.call(atomic, Atomic::dispose);
        }
      } catch (ModelException e) {
        if (first == null) {
          first = e;
        } else {
          first.addSuppressed(e);
        }
      }
    }
    if (first != null) {
      throw first;
    }
  }

  /** The options of a run. */
  public static final class Builder {
    private final Network network;
    private long seed = 1;
    private int mostRounds = DEFAULT_MOST_ROUNDS;
    private @Nullable Consumer<Event> trace;
    private Predicate<Atomic> local = atomic -> true;

    private Predicate<Atomic> steered = atomic -> false;

    private boolean reversible;

    private Builder(Network network) {
      this.network = network;
    }

    /** What every model's random streams derive from; 1 by default. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Takes every value that an atomic model sends. */
    public Builder trace(Consumer<Event> events) {
      trace = events;
      return this;
    }

    /**
     * How many rounds one time may have before that is taken for an endless loop; 100,000 by
     * default.
     */
    public Builder mostRounds(int rounds) {
      if (rounds < 1) {
        throw new IllegalArgumentException(
            "the most rounds is " + rounds + "; it must be at least 1");
      }
      mostRounds = rounds;
      return this;
    }

    /**
     * Runs only these models. The caller carries values between the parts.
     *
     * @hidden
     */
    public Builder part(Predicate<Atomic> runsHere) {
      local = runsHere;
      return this;
    }

    /**
     * The caller carries values to these models, by {@link #hand}, and may {@link #wake} them.
     *
     * @hidden
     */
    public Builder steered(Predicate<Atomic> byTheCaller) {
      steered = byTheCaller;
      return this;
    }

    /**
     * Saves each model before it changes, so that rounds can be {@link #rollBack undone}.
     *
     * @hidden
     */
    public Builder reversible() {
      reversible = true;
      return this;
    }

    /** Initializes the models. */
    public Simulator start() {
      return new Simulator(this);
    }

    /** Runs until every model is passive. */
    public Outcome run() {
      return run(Double.POSITIVE_INFINITY);
    }

    /** Runs up to and including this time. */
    public Outcome run(double end) {
      try (Simulator simulator = start()) {
        simulator.runUntil(end);
        return simulator.finish(end < Double.POSITIVE_INFINITY ? end : simulator.time());
      }
    }
  }
}
