package org.tactusrti.devs.worldview;

/**
 * Something that processes wait for. Setting it wakes all that {@link #await} it and the first that
 * {@link #queue}s for it. If there are none it stays set, until one comes and so clears it.
 */
public final class ProcessEvent {
  private final Scheduler scheduler;
  private final String name;
  private final WaitingLine<LiveProcess> awaiting;
  private final WaitingLine<LiveProcess> queued;
  private boolean set;

  ProcessEvent(Scheduler scheduler, String name) {
    this.scheduler = scheduler;
    this.name = name;
    awaiting = new WaitingLine<>(scheduler);
    queued = new WaitingLine<>(scheduler);
  }

  /** Waits, to go on together with all others that do. */
  public void await() {
    timedAwait(WaitingLine.FOREVER);
  }

  /** Waits no longer than this, and says whether the event came. */
  public boolean timedAwait(double timeout) {
    return waitIn(awaiting, scheduler.caller("await"), timeout);
  }

  /** Waits in a line from which each {@link #set} lets one go on. */
  public void queue() {
    timedQueue(WaitingLine.FOREVER);
  }

  /** Queues no longer than this, and says whether its turn came. */
  public boolean timedQueue(double timeout) {
    return waitIn(queued, scheduler.caller("queue"), timeout);
  }

  private boolean waitIn(WaitingLine<LiveProcess> line, LiveProcess process, double timeout) {
    WorldView.requireDuration(timeout);
    if (set) {
      set = false;
      return true;
    }
    return line.await(process, process, timeout);
  }

  /** It never waits, so it can be called outside a process too. */
  public void set() {
    set = queueLength() == 0;
    while (!awaiting.isEmpty()) {
      awaiting.wakeFirst();
    }
    if (!queued.isEmpty()) {
      queued.wakeFirst();
    }
  }

  public void clear() {
    set = false;
  }

  public boolean isSet() {
    return set;
  }

  /** The processes that wait, in either way. */
  public int queueLength() {
    return awaiting.size() + queued.size();
  }

  @Override
  public String toString() {
    return "event " + name;
  }
}
