package org.tactusrti.devs.worldview;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Messages between the processes of one model, received in the order they were sent. */
public final class Mailbox<T> {
  private static final class Slot<T> {
    @Nullable T message;
  }

  private final Scheduler scheduler;
  private final String name;
  private final Deque<T> messages = new ArrayDeque<>();
  private final WaitingLine<Slot<T>> receivers;

  Mailbox(Scheduler scheduler, String name) {
    this.scheduler = scheduler;
    this.name = name;
    receivers = new WaitingLine<>(scheduler);
  }

  /** It never waits, so it can be called outside a process too. */
  public void send(T message) {
    requireNonNull(message, () -> "a message to " + this + " cannot be null");
    if (receivers.isEmpty()) {
      messages.add(message);
    } else {
      receivers.wakeFirst().message = message;
    }
  }

  /** Takes the oldest message, waiting for one if there is none. */
  public T receive() {
    return timedReceive(WaitingLine.FOREVER).orElseThrow();
  }

  /** Waits for a message no longer than this. */
  public Optional<T> timedReceive(double timeout) {
    LiveProcess process = scheduler.caller("receive");
    WorldView.requireDuration(timeout);
    if (!messages.isEmpty()) {
      return Optional.of(messages.remove());
    }
    Slot<T> slot = new Slot<>();
    receivers.await(process, slot, timeout);
    return Optional.ofNullable(slot.message);
  }

  /** The messages that no process has taken. */
  public int size() {
    return messages.size();
  }

  @Override
  public String toString() {
    return "mailbox " + name;
  }
}
