package org.tactusrti.devs.worldview;

import org.tactusrti.devs.Irreversible;

/**
 * A model written as processes: straight-line code that waits for time to pass, for resources and
 * for other processes. Only one runs at a time, so they share the model's fields without locks.
 *
 * <pre>{@code
 * onInput(in, job -> process(() -> {
 *   cpu.use(random("service").exponential(1));
 *   send(done, job);
 * }));
 * }</pre>
 */
@SuppressWarnings("this-escape") // Its parts only keep the reference until the run begins.
@Irreversible("a process keeps its state on the stack of a thread")
public abstract non-sealed class ProcessInteraction extends WorldView {
  private final Scheduler scheduler = new Scheduler(this);

  protected ProcessInteraction() {}

  /** Starts a process at the present time, once its starter has ended or begun to wait. */
  protected final void process(Runnable body) {
    process("", body);
  }

  /** Starts a process under a name, which errors give. */
  protected final void process(String name, Runnable body) {
    process(name, 0, body);
  }

  /**
   * Starts a process that goes ahead of those of lower priority in every queue. The default is 0.
   */
  protected final void process(String name, int priority, Runnable body) {
    scheduler.start(name, priority, body);
  }

  /** Lets this much time pass. Holding for zero lets all that is due now go first. */
  protected final void hold(double duration) {
    scheduler.hold(duration);
  }

  /** The priority of the calling process. */
  protected final int priority() {
    return scheduler.caller("priority").priority;
  }

  /** Changes the priority of the calling process. */
  protected final void setPriority(int priority) {
    scheduler.caller("setPriority").priority = priority;
  }

  /** A facility with one server. */
  protected final Facility facility(String name) {
    return facility(name, 1);
  }

  /** A facility whose servers share one queue. */
  protected final Facility facility(String name, int servers) {
    return new Facility(scheduler, name, servers);
  }

  /** A storage with all its units available. */
  protected final Storage storage(String name, long capacity) {
    return new Storage(scheduler, name, capacity);
  }

  /** An event that is not set. */
  protected final ProcessEvent event(String name) {
    return new ProcessEvent(scheduler, name);
  }

  protected final <T> Mailbox<T> mailbox(String name) {
    return new Mailbox<>(scheduler, name);
  }

  protected final Table table(String name) {
    return new Table(name);
  }

  /** Gives the run a facility's statistics as results, under its name. */
  protected final void report(Facility facility) {
    report(facility.name() + ".completions", (double) facility.completions());
    report(facility.name() + ".throughput", facility.throughput());
    report(facility.name() + ".utilization", facility.utilization());
    report(facility.name() + ".mean_queue_length", facility.meanQueueLength());
    report(facility.name() + ".mean_service_time", facility.meanServiceTime());
    report(facility.name() + ".mean_response_time", facility.meanResponseTime());
  }

  /** Gives the run a storage's statistics as results, under its name. */
  protected final void report(Storage storage) {
    report(storage.name() + ".utilization", storage.utilization());
    report(storage.name() + ".mean_queue_length", storage.meanQueueLength());
  }

  /** Gives the run a table's statistics as results, under its name. */
  protected final void report(Table table) {
    report(table.name() + ".count", (double) table.count());
    report(table.name() + ".mean", table.mean());
    report(table.name() + ".variance", table.variance());
    report(table.name() + ".min", table.min());
    report(table.name() + ".max", table.max());
  }

  @Override
  final String lastActive() {
    return scheduler.lastActive();
  }

  /**
   * Unwinds the processes that have not ended, so their finally blocks run, and ends their threads.
   */
  @Override
  protected final void dispose() {
    scheduler.close();
  }
}
