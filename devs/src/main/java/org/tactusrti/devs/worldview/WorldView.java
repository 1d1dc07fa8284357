package org.tactusrti.devs.worldview;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Port;
import org.tactusrti.devs.Simulator;

/**
 * The converter from an event list to the DEVS protocol, which the three world views share. A
 * transition runs everything that is due. What that sent cannot leave in a transition, so it is
 * kept for the output function of the next round, at the same time.
 */
public abstract sealed class WorldView extends Atomic permits EventScheduling, ProcessInteraction {
  /**
   * A zero-time loop that branches fills the memory before any chain of events is long. So the
   * number of events at one time is limited too, to this many times the longest chain.
   */
  private static final long EVENTS_PER_LINK = 20;

  private record Handler<T>(Input<T> port, Consumer<? super T> action) {}

  private record PendingOutput<T>(Output<T> port, double delay, T value) {
    void send() {
      port.sendAfter(delay, value);
    }
  }

  private final NavigableSet<ScheduledEvent> events = new TreeSet<>(ScheduledEvent.ORDER);
  private final List<Handler<?>> handlers = new ArrayList<>();
  private final List<PendingOutput<?>> outbox = new ArrayList<>();
  private int longestChain = Simulator.DEFAULT_MOST_ROUNDS;
  private long serials;
  private boolean inTransition;
  private int depth;

  WorldView() {}

  /**
   * Has each value that arrives on a port handled as an event, after those already due. Ports take
   * their turns in the order of these calls.
   */
  protected final <T> void onInput(Input<T> port, Consumer<? super T> action) {
    requireOwn(port);
    if (isHandled(port)) {
      throw new IllegalStateException("port " + port.name() + " already has an onInput");
    }
    handlers.add(new Handler<>(port, action));
  }

  /** Sends a value that arrives at the present time. */
  protected final <T> void send(Output<T> port, T value) {
    sendAfter(port, 0, value);
  }

  /**
   * Sends a value that arrives {@code delay} from now, which is at least the port's least delay.
   */
  protected final <T> void sendAfter(Output<T> port, double delay, T value) {
    // The port checks these as well, but a round later, when the stack trace no longer shows the
    // caller.
    requireOwn(port);
    requireNonNull(value, "a value that is sent cannot be null");
    if (!(delay >= port.leastDelay() && delay < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "port "
              + port.name()
              + " takes a finite delay of at least "
              + port.leastDelay()
              + ", not "
              + delay);
    }
    outbox.add(new PendingOutput<>(port, delay, value));
    setTimeAdvance();
  }

  /** How many steps may cause one another at one time before that is taken for an endless loop. */
  protected final void mostZeroTimeSteps(int steps) {
    if (steps < 1) {
      throw new IllegalArgumentException("the most zero-time steps must be positive, not " + steps);
    }
    longestChain = steps;
  }

  private void requireOwn(Port<?> port) {
    if (!port.model().equals(this)) {
      throw new IllegalArgumentException("port " + port + " belongs to another model");
    }
  }

  private boolean isHandled(Input<?> port) {
    for (Handler<?> handler : handlers) {
      if (handler.port().equals(port)) {
        return true;
      }
    }
    return false;
  }

  /** The present time, for the parts of a model that are not its subclasses. */
  final double clock() {
    return now();
  }

  final ScheduledEvent enlistAfter(double delay, int priority, Runnable action) {
    requireDuration(delay);
    return enlist(now() + delay, priority, action);
  }

  static void requireDuration(double duration) {
    if (!(duration >= 0)) {
      throw new IllegalArgumentException("a duration must be zero or more, not " + duration);
    }
  }

  final ScheduledEvent enlist(double time, int priority, Runnable action) {
    if (!(time >= now())) {
      throw new IllegalArgumentException("time " + time + " is not now or later");
    }
    ScheduledEvent event =
        new ScheduledEvent(
            this, time, priority, serials++, time == now() ? depth + 1 : 0, requireNonNull(action));
    events.add(event);
    setTimeAdvance();
    return event;
  }

  final boolean delist(ScheduledEvent event) {
    if (!event.model.equals(this)) {
      throw new IllegalArgumentException("that event was scheduled by " + event.model.path());
    }
    boolean pending = events.remove(event);
    setTimeAdvance();
    return pending;
  }

  /** Counts one more link in the chain of causes at this time. */
  final void deepen() {
    depth++;
  }

  final boolean isChainTooLong() {
    return depth > longestChain;
  }

  final IllegalStateException endlessLoop(String culprit) {
    return new IllegalStateException(
        culprit
            + " is caught in a zero-time loop: time has stood still for over "
            + longestChain
            + " steps; let time pass, or raise mostZeroTimeSteps");
  }

  /** What to blame for a loop. */
  String lastActive() {
    return "an event";
  }

  /** Called whenever no more events are due. It may schedule some. */
  void scan() {}

  @Override
  protected final void output() {
    for (int i = 0; i < outbox.size(); i++) {
      outbox.get(i).send();
    }
  }

  @Override
  protected final void internal() {
    outbox.clear();
    runDueEvents();
  }

  @Override
  protected final void external(double elapsed) {
    for (Port<?> port : ports()) {
      if (port instanceof Input<?> input && !input.isEmpty() && !isHandled(input)) {
        throw new IllegalStateException(
            "a value came to port " + port.name() + "; say what to do with it by onInput");
      }
    }
    for (int i = 0; i < handlers.size(); i++) {
      enlistArrivals(handlers.get(i));
    }
    runDueEvents();
  }

  /** Input joins the events that are due, so that a scan sees the effect of both. */
  @Override
  protected final void confluent() {
    outbox.clear();
    external(0);
  }

  private <T> void enlistArrivals(Handler<T> handler) {
    for (T value : handler.port()) {
      enlist(now(), 0, () -> handler.action().accept(value));
    }
  }

  private void runDueEvents() {
    if (nextEventTime() < now()) {
      throw timeAdvanceIsNotYours();
    }
    passivate();
    inTransition = true;
    long allowed = events.size() + EVENTS_PER_LINK * longestChain;
    do {
      while (nextEventTime() == now()) {
        ScheduledEvent event = requireNonNull(events.pollFirst());
        depth = event.depth;
        if (isChainTooLong() || --allowed < 0) {
          throw endlessLoop(lastActive());
        }
        event.action.run();
      }
      scan();
    } while (nextEventTime() == now());
    depth = 0;
    inTransition = false;
    if (remaining() < Double.POSITIVE_INFINITY) {
      throw timeAdvanceIsNotYours();
    }
    setTimeAdvance();
  }

  private static IllegalStateException timeAdvanceIsNotYours() {
    return new IllegalStateException(
        "holdFor, holdUntil and passivate are for plain DEVS; here use hold in a process, or schedule an event");
  }

  private double nextEventTime() {
    return events.isEmpty() ? Double.POSITIVE_INFINITY : events.first().time();
  }

  /** Also called outside transitions, so that a constructor or initialize() can start things. */
  private void setTimeAdvance() {
    if (!inTransition) {
      holdUntil(outbox.isEmpty() ? nextEventTime() : now());
    }
  }
}
