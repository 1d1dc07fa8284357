package org.tactusrti.devs.realtime;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.Port;

/** What other threads may do to a run: give it input through a bounded queue, and stop it. */
final class ExternalInputs {
  private static final long RETRY_MILLIS = 50;

  /** What waits in the queue. */
  interface Entry {
    void admit(ValueRouter router, double time);
  }

  private final Model root;
  private final Clock clock;
  private final Consumer<String> note;
  private final BlockingQueue<Entry> queue;
  private final String full;
  private volatile boolean stopped;

  ExternalInputs(Model root, Clock clock, int capacity, Consumer<String> note) {
    this.root = root;
    this.clock = clock;
    this.note = note;
    this.queue = new LinkedBlockingQueue<>(capacity);
    this.full = "input comes faster than the model takes it, and " + capacity + " values wait; ";
  }

  boolean offer(Input<?> port, Object value) {
    boolean taken = !stopped && queue.offer(delivery(port, value));
    if (taken) {
      clock.wake();
    } else if (!stopped) {
      note.accept(full + "one was refused");
    }
    return taken;
  }

  boolean put(Input<?> port, Object value) throws InterruptedException {
    Entry delivery = delivery(port, value);
    boolean taken = !stopped && queue.offer(delivery);
    if (taken) {
      clock.wake();
    } else if (!stopped) {
      note.accept(full + "its sender had to wait");
    }
    return taken || enqueue(delivery);
  }

  private boolean enqueue(Entry entry) throws InterruptedException {
    boolean taken = false;
    while (!taken && !stopped) {
      taken = queue.offer(entry, RETRY_MILLIS, TimeUnit.MILLISECONDS);
    }
    clock.wake();
    return taken;
  }

  /** Waits until the models have taken the input so far, or the run has ended. */
  void awaitTaken() throws InterruptedException {
    CountDownLatch taken = new CountDownLatch(1);
    boolean waits = enqueue((router, time) -> router.mark(taken, time));
    while (waits && !stopped) {
      waits = !taken.await(RETRY_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  @SuppressWarnings("unchecked") // The public methods have the port's type in their signatures.
  private Entry delivery(Input<?> port, Object value) {
    requireOwn(port);
    Task.Delivery input =
        new Task.Delivery((Input<Object>) port, requireNonNull(value, "an input cannot be null"));
    return (router, time) -> router.admit(input, time);
  }

  void requireOwn(Port<?> port) {
    if (!port.model().equals(root)) {
      throw new IllegalArgumentException(port + " is not a port of the model at the top");
    }
  }

  @Nullable Entry poll() {
    return queue.poll();
  }

  boolean hasInputs() {
    return root.ports().stream().anyMatch(Input.class::isInstance);
  }

  void stop() {
    stopped = true;
    clock.wake();
  }

  /** Called on the dispatcher's thread. An interrupt of that thread also counts as a stop. */
  boolean isStopped() {
    return stopped || Thread.currentThread().isInterrupted();
  }
}
