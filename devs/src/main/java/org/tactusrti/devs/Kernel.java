package org.tactusrti.devs;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The Parallel DEVS algorithm on flat atomic models. A round has two halves: the models that are
 * due send their outputs, and then they and the receivers make their transitions.
 */
final class Kernel {
  @SuppressWarnings("ArrayRecordComponent") // These are never compared for equality.
  private record PendingValue(
      Moment arrival, long serial, int source, Input<?>[] targets, Object value)
      implements Comparable<PendingValue> {
    @Override
    public int compareTo(PendingValue other) {
      int order = arrival.compareTo(other.arrival);
      return order != 0 ? order : Long.compare(serial, other.serial);
    }
  }

  /** Where the kernel stood between two rounds. */
  @SuppressWarnings("ArrayRecordComponent")
  record Checkpoint(Moment moment, int[] active, long serials, long internals, long externals) {}

  final Bags bags = new Bags();

  /** All atomic models by rank, including those that run in another federate. */
  private final Atomic[] models;

  private final long seed;
  private final int mostRounds;
  private final boolean selects;
  private final @Nullable RoundTrace trace;
  private final @Nullable UndoLog undoLog;
  private final EventCalendar calendar = new EventCalendar();
  private final PriorityQueue<PendingValue> pendingValues = new PriorityQueue<>();
  private final SortedMap<String, Double> results = new TreeMap<>();

  /**
   * The ranks of the active models. Between rounds these are the models whose time advance is zero,
   * which need no place in the calendar. In a round they are followed by the other models that are
   * due, and then by the receivers.
   */
  private final int[] active;

  private int activeCount;
  private double time;
  private int round = -1;
  private long serials;

  /** The rank of the model whose function is running, and whether that is its output function. */
  private int running = -1;

  private boolean sending;
  private long internals;
  private long externals;

  /** How many of this round's active models have been saved in the undo log. */
  private int saved;

  Kernel(
      List<Atomic> models,
      long seed,
      int mostRounds,
      boolean selects,
      @Nullable RoundTrace trace,
      @Nullable UndoLog undoLog) {
    this.models = models.toArray(Atomic[]::new);
    this.active = new int[models.size()];
    this.seed = seed;
    this.mostRounds = mostRounds;
    this.selects = selects;
    this.trace = trace;
    this.undoLog = undoLog;
  }

  void initialize(Atomic model) {
    model.kernel = this;
    if (Double.isNaN(model.nextTime)) {
      throw new ModelException(
          model, 0, "its constructor set a negative or NaN time advance", null);
    }
    call(model, Atomic::initialize);
    if (undoLog != null) {
      call(model, Snapshot::of);
    }
    calendar.update(model);
  }

  /** Runs one of a model's functions outside any round. */
  void call(Atomic model, Consumer<Atomic> function) {
    running = model.rank;
    try {
      function.accept(model);
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw fault(model, e);
    } finally {
      running = -1;
    }
  }

  Moment next() {
    Moment next =
        activeCount > 0 || calendar.earliest() == time
            ? new Moment(time, round + 1)
            : new Moment(calendar.earliest(), 0);
    PendingValue pending = pendingValues.peek();
    return pending != null && pending.arrival().compareTo(next) < 0 ? pending.arrival() : next;
  }

  /** Between rounds, whether a model that has a listener is due in the next one. */
  boolean hasListenerDueBy(double nextTime) {
    for (int i = 0; i < activeCount; i++) {
      if (models[active[i]].hasListener) {
        return true;
      }
    }
    return calendar.hasListenerDueBy(nextTime);
  }

  /** Has a value arrive in a round that has not ended. */
  void post(Moment arrival, int source, Input<?>[] targets, Object value) {
    if (targets.length > 0) {
      pendingValues.add(new PendingValue(arrival, serials++, source, targets, value));
    }
  }

  void wake(Atomic model, double at) {
    model.nextTime = at;
    calendar.update(model);
  }

  /** Between the halves of a round, the models that take part in it. */
  List<Atomic> active() {
    Atomic[] taking = new Atomic[activeCount];
    Arrays.setAll(taking, i -> models[active[i]]);
    return List.of(taking);
  }

  /** The first half of a round, which must be no later than {@link #next}. */
  void output(Moment moment) {
    if (undoLog != null) {
      undoLog.begin(
          moment,
          new Checkpoint(
              moment(), Arrays.copyOf(active, activeCount), serials, internals, externals));
    }
    time = moment.time();
    round = moment.round();
    while (calendar.earliest() <= time) {
      Atomic due = calendar.takeEarliest();
      due.active = true;
      due.firing = true;
      active[activeCount++] = due.rank;
    }
    int due = activeCount;
    save(0, due);
    if (due > 0 && round > mostRounds) {
      throw new ModelException(
          models[active[0]],
          time,
          "time has stood still for "
              + mostRounds
              + " rounds; it is caught in a loop of zero time advances",
          null);
    }
    if (selects && due > 1) {
      Set<Atomic> firing =
          Selection.of(
              Arrays.stream(active, 0, due).mapToObj(rank -> models[rank]).toList(), time, undoLog);
      for (int i = 0; i < due; i++) {
        models[active[i]].firing = firing.contains(models[active[i]]);
      }
    }
    // What was sent earlier comes first, so that one sender's values keep their order.
    deliverPendingValues();
    sendOutputs(due);
    if (trace != null) {
      trace.endRound(moment);
    }
  }

  private void sendOutputs(int due) {
    int i = 0;
    sending = true;
    try {
      for (; i < due; i++) {
        Atomic model = models[active[i]];
        if (model.firing) {
          running = model.rank;
          model.beforeOutput();
          model.output();
        }
      }
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw fault(models[active[i]], e);
    } finally {
      sending = false;
      running = -1;
    }
  }

  void send(Atomic model, Output<?> port, Object value, double delay) {
    if (!sending || running != model.rank) {
      throw new IllegalStateException(
          "port "
              + port
              + " can be sent on only in its own model's output(); a world view sends with send(port, value)");
    }
    // A delay that rounding swallows is none.
    boolean later = time + delay > time;
    if (later) {
      post(new Moment(time + delay, 0), model.rank, port.targets, value);
    } else {
      deliver(model.rank, port.targets, value);
    }
    if (trace != null) {
      trace.add(model, port, value);
    }
    if (port.listeners != null) {
      Moment arrival = later ? new Moment(time + delay, 0) : new Moment(time, round);
      for (int i = 0; i < port.listeners.size(); i++) {
        port.listeners.get(i).sent(value, arrival);
      }
    }
  }

  private void deliverPendingValues() {
    for (PendingValue pending;
        (pending = pendingValues.peek()) != null
            && pending.arrival().time() == time
            && pending.arrival().round() == round; ) {
      if (undoLog != null) {
        save(pending, undoLog);
      }
      deliver(pending.source(), pending.targets(), pendingValues.remove().value());
    }
  }

  private void deliver(int source, Input<?>[] targets, Object value) {
    int number = bags.store(source, value);
    for (Input<?> target : targets) {
      bags.add(target, number);
      Atomic receiver = (Atomic) target.model;
      receiver.hasInput = true;
      if (!receiver.active) {
        receiver.active = true;
        active[activeCount++] = receiver.rank;
      }
    }
  }

  /** The second half of the round. */
  void transition() {
    deliverPendingValues();
    save(saved, activeCount);
    bags.open();
    int count = activeCount;
    int i = 0;
    activeCount = 0;
    try {
      for (; i < count; i++) {
        transition(models[active[i]]);
      }
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw fault(models[active[i]], e);
    } finally {
      running = -1;
      bags.endRound();
    }
  }

  private void transition(Atomic model) {
    running = model.rank;
    boolean hasInput = model.hasInput;
    if (model.firing) {
      model.nextTime = Double.POSITIVE_INFINITY;
      if (!hasInput) {
        model.internal();
      } else {
        model.confluent();
      }
      internals++;
      model.lastTime = time;
    } else if (hasInput) {
      model.external(time - model.lastTime);
      model.lastTime = time;
    }
    if (hasInput) {
      externals++;
      model.hasInput = false;
    }
    reschedule(model);
  }

  private void reschedule(Atomic model) {
    boolean again = model.nextTime == time;
    model.active = again;
    model.firing = again;
    if (again) {
      active[activeCount++] = model.rank;
      calendar.remove(model);
    } else {
      calendar.update(model);
    }
  }

  private void save(int from, int to) {
    if (undoLog != null) {
      saved = to;
      for (int i = from; i < to; i++) {
        call(models[active[i]], undoLog::save);
      }
    }
  }

  /** Its receivers may change a value, although they should not. */
  private void save(PendingValue pending, UndoLog in) {
    call((Atomic) pending.targets()[0].model, receiver -> in.onUndo(Snapshot.of(pending.value())));
    // This comes second, because a value that cannot be saved stays in the queue.
    in.onUndo(() -> pendingValues.add(pending));
  }

  /**
   * Goes back to before these rounds, whose models the undo log has restored. The first may be
   * unfinished.
   */
  void resume(List<UndoLog.SavedRound> undone) {
    Checkpoint checkpoint = undone.get(undone.size() - 1).before;
    for (int i = 0; i < activeCount; i++) {
      settle(models[active[i]]);
    }
    undone.forEach(savedRound -> savedRound.models.forEach(this::settle));
    activeCount = 0;
    time = checkpoint.moment().time();
    round = checkpoint.moment().round();
    for (int rank : checkpoint.active()) {
      reschedule(models[rank]);
    }
    pendingValues.removeIf(pending -> pending.serial() >= checkpoint.serials());
    internals = checkpoint.internals();
    externals = checkpoint.externals();
    bags.endRound();
    if (trace != null) {
      trace.clear();
    }
  }

  private void settle(Atomic model) {
    model.active = false;
    model.firing = false;
    model.hasInput = false;
    calendar.update(model);
  }

  private ModelException fault(Atomic model, Throwable cause) {
    if (cause instanceof ModelException own && own.path().equals(model.path())) {
      return own;
    }
    return new ModelException(
        model,
        time,
        ModelException.isRefusal(cause)
            ? String.valueOf(cause.getMessage())
            : cause + (cause instanceof ExceptionInInitializerError ? ": " + cause.getCause() : ""),
        cause);
  }

  void requireTransition(Atomic model) {
    if (sending || running != model.rank) {
      throw new IllegalStateException(
          "the time advance of " + model.path() + " can be set only in its own transitions");
    }
  }

  void report(String name, double value) {
    Double old = results.put(name, value);
    if (undoLog != null) {
      undoLog.onUndo(() -> results.compute(name, (same, undone) -> old));
    }
  }

  /** Moves the clock on to the end of the run, with no round. */
  void endAt(double end) {
    time = end;
  }

  long transitions() {
    return internals + externals;
  }

  Outcome outcome() {
    return new Outcome(time, internals, externals, results);
  }

  double time() {
    return time;
  }

  Moment moment() {
    return new Moment(time, round);
  }

  long seed() {
    return seed;
  }
}
