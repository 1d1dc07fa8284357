package org.tactusrti.devs.realtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Port;
import org.tactusrti.devs.Simulator;

/**
 * Carries the values that the simulator does not: those to and from the outside, and those for an
 * RT-DEVS model, whose activity must stop before it can take them.
 */
final class ValueRouter {
  private record PendingValue(double time, long serial, Runnable delivery) {}

  private final Network network;
  private final Simulator simulator;
  private final Map<Model, Task> tasks;
  private final Workers workers;
  private final int capacity;
  private final PriorityQueue<PendingValue> pendingValues =
      new PriorityQueue<>(
          Comparator.comparingDouble(PendingValue::time).thenComparingLong(PendingValue::serial));
  private final Map<Port<?>, List<Input<Object>>> routes = new HashMap<>();

  /** The models that have input waiting, in the order in which it came. */
  private final Set<Task> addressed = new LinkedHashSet<>();

  private final List<CountDownLatch> marks = new ArrayList<>();
  private long serials;
  private int held;
  private boolean admitting;

  ValueRouter(
      Network network, Simulator simulator, Map<Model, Task> tasks, Workers workers, int capacity) {
    this.network = network;
    this.simulator = simulator;
    this.tasks = tasks;
    this.workers = workers;
    this.capacity = capacity;
    network
        .outputs()
        .filter(port -> !route(port).isEmpty())
        .forEach(
            port ->
                simulator.listen(
                    port,
                    (value, arrival) ->
                        send(arrival.time(), () -> address(port, value, arrival.time()))));
  }

  /**
   * The listener hears of a value when the clock reaches its time, and never inside a transition.
   */
  <T> void listen(Output<T> port, Consumer<? super T> listener) {
    simulator.listen(port, (value, arrival) -> send(arrival.time(), () -> listener.accept(value)));
  }

  /** Input from outside is let in one at a time, so that a flood waits in its bounded queue. */
  boolean mayAdmit() {
    return !admitting && held <= capacity / 2;
  }

  void admit(Task.Delivery input, double time) {
    admitting = true;
    send(
        time,
        () -> {
          admitting = false;
          double at = Math.max(time, simulator.time());
          simulator.inject(input.port(), input.value(), at);
          address(input.port(), input.value(), at);
        });
  }

  /** Opens the latch once the rounds of this time are over, and no model has input waiting. */
  void mark(CountDownLatch taken, double time) {
    send(Math.nextUp(time), () -> marks.add(taken));
  }

  void releaseMarks() {
    if (held == 0) {
      marks.forEach(CountDownLatch::countDown);
      marks.clear();
    }
  }

  private void send(double time, Runnable delivery) {
    pendingValues.add(new PendingValue(time, serials++, delivery));
  }

  double nextTime() {
    return pendingValues.isEmpty() ? Double.POSITIVE_INFINITY : pendingValues.element().time();
  }

  void deliverNext() {
    pendingValues.remove().delivery().run();
  }

  @SuppressWarnings("unchecked") // Flattening has checked the types of what is coupled.
  private List<Input<Object>> route(Port<?> source) {
    return routes.computeIfAbsent(
        source,
        first ->
            network.destinations(source).stream()
                .filter(port -> port instanceof Input && tasks.containsKey(port.model()))
                .map(port -> (Input<Object>) port)
                .toList());
  }

  private void address(Port<?> source, Object value, double time) {
    for (Input<Object> port : route(source)) {
      Task task = requireNonNull(tasks.get(port.model()));
      task.inputTime = addressed.add(task) ? time : task.inputTime;
      task.inputs.add(new Task.Delivery(port, value));
      held++;
      ActivityPiece piece = task.running;
      if (piece != null && task.inputs.size() > capacity) {
        throw new ModelException(
            task.model,
            time,
            "over %d inputs wait for activity %s to give way; have it call Activity.checkpoint()"
                .formatted(capacity, piece.activity.name()),
            null);
      } else if (piece != null && !piece.interrupted) {
        piece.interrupted = true;
        workers.interrupt(piece);
      }
    }
  }

  /** The first model that has input and can take it. */
  @Nullable Task firstAddressed() {
    for (Task task : addressed) {
      if (task.running == null) {
        return task;
      }
    }
    return null;
  }

  /** Has all of a model's input arrive in the simulator's next round at this time. */
  void hand(Task task, double time) {
    task.inputs.forEach(input -> simulator.hand(input.port(), input.value(), time));
    held -= task.inputs.size();
    task.inputs.clear();
    addressed.remove(task);
  }
}
