package org.tactusrti.devs.worldview;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives one model's processes their turns, each turn as an event of that model. */
final class Scheduler {
  private final WorldView model;
  private final Set<LiveProcess> live = new LinkedHashSet<>();
  private final Deque<Coroutine> idle = new ArrayDeque<>();
  private long started;

  /** The process that has the turn, or had it last. */
  private @Nullable LiveProcess last;

  Scheduler(WorldView model) {
    this.model = model;
  }

  double now() {
    return model.clock();
  }

  void start(String name, int priority, Runnable body) {
    long number = ++started;
    model.enlist(
        now(),
        0,
        () -> {
          Coroutine coroutine = idle.isEmpty() ? new Coroutine() : idle.pop();
          LiveProcess process = new LiveProcess(name, number, priority, coroutine);
          live.add(process);
          last = process;
          process.begin(body);
          endTurn(process);
        });
  }

  /** The process that is calling, for an operation that only a process can do. */
  LiveProcess caller(String operation) {
    if (last == null || !last.coroutine.isCurrentThread()) {
      throw new IllegalStateException(
          operation
              + " can be called only in a process of this model; start one with process(...)");
    }
    return last;
  }

  void hold(double duration) {
    LiveProcess process = caller("hold");
    wakeAfter(duration, process);
    process.suspend();
  }

  ScheduledEvent wakeAfter(double delay, LiveProcess process) {
    return model.enlistAfter(delay, 0, () -> resume(process));
  }

  void cancel(ScheduledEvent wakening) {
    model.delist(wakening);
  }

  private void resume(LiveProcess process) {
    last = process;
    process.coroutine.resume();
    endTurn(process);
  }

  private void endTurn(LiveProcess process) {
    if (process.hasEnded()) {
      live.remove(process);
      idle.push(process.coroutine);
      process.requireCleanEnd();
    }
  }

  String lastActive() {
    return String.valueOf(last);
  }

  /** Unwinds the processes that are still waiting, and ends every thread. */
  void close() {
    List<LiveProcess> stubborn = new ArrayList<>();
    for (LiveProcess process : live) {
      last = process;
      process.unwind();
      if (process.hasEnded()) {
        idle.push(process.coroutine);
      } else {
        stubborn.add(process);
      }
    }
    live.clear();
    Coroutine.closeAll(idle);
    idle.clear();
    if (!stubborn.isEmpty()) {
      throw new IllegalStateException(
          stubborn.get(0)
              + " goes on after the end of the run; it must not catch Error or Throwable");
    }
  }
}
