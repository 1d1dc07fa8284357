package org.tactusrti.devs.worldview;

import java.util.HashMap;
import java.util.Map;
import org.tactusrti.devs.statistics.Tally;
import org.tactusrti.devs.statistics.TimeAverage;

/**
 * One or more servers with one queue, served by priority and then by arrival, with no preemption.
 */
public final class Facility {
  private record Request(LiveProcess process, double time) {}

  private record Service(double requested, double begun) {}

  private final Scheduler scheduler;
  private final String name;
  private final int servers;
  private final WaitingLine<Request> line;
  private final Map<LiveProcess, Service> services = new HashMap<>();
  private final TimeAverage busy = new TimeAverage();
  private final TimeAverage waiting = new TimeAverage();
  private Tally serviceTimes = new Tally();
  private Tally responseTimes = new Tally();
  private double since;

  Facility(Scheduler scheduler, String name, int servers) {
    if (servers < 1) {
      throw new IllegalArgumentException(
          "facility " + name + " needs at least one server, not " + servers);
    }
    this.scheduler = scheduler;
    this.name = name;
    this.servers = servers;
    line = new WaitingLine<>(scheduler);
    reset();
  }

  /** Reserves a server, holds for this long, and releases it. */
  public void use(double duration) {
    WorldView.requireDuration(duration);
    scheduler.caller("use");
    reserve();
    scheduler.hold(duration);
    release();
  }

  /** Waits for a server, which the process has until it releases it. */
  public void reserve() {
    timedReserve(WaitingLine.FOREVER);
  }

  /** Waits for a server no longer than this, and says whether it got one. */
  public boolean timedReserve(double timeout) {
    LiveProcess process = scheduler.caller("reserve");
    WorldView.requireDuration(timeout);
    if (services.containsKey(process)) {
      throw new IllegalStateException("it already holds " + this + "; release that first");
    }
    Request request = new Request(process, scheduler.now());
    boolean served = services.size() < servers;
    if (served) {
      serve(request);
    } else {
      waiting.set(scheduler.now(), line.size() + 1);
      served = line.await(process, request, timeout);
    }
    observe();
    return served;
  }

  /** Gives back the server that the calling process has. */
  public void release() {
    LiveProcess process = scheduler.caller("release");
    Service service = services.remove(process);
    if (service == null) {
      throw new IllegalStateException("it cannot release " + this + ", which it does not hold");
    }
    process.held.remove(this);
    serviceTimes.add(scheduler.now() - service.begun());
    responseTimes.add(scheduler.now() - service.requested());
    if (!line.isEmpty()) {
      serve(line.wakeFirst());
    }
    observe();
  }

  private void serve(Request request) {
    services.put(request.process(), new Service(request.time(), scheduler.now()));
    request.process().held.add(this);
  }

  private void observe() {
    busy.set(scheduler.now(), services.size());
    waiting.set(scheduler.now(), line.size());
  }

  public String name() {
    return name;
  }

  public int busyServers() {
    return services.size();
  }

  /** The processes that wait, without those in service. */
  public int queueLength() {
    return line.size();
  }

  /** How many services have ended since the start or the last {@link #reset}. */
  public long completions() {
    return responseTimes.count();
  }

  /** Completions per unit of time. */
  public double throughput() {
    double elapsed = scheduler.now() - since;
    return elapsed > 0 ? completions() / elapsed : Double.NaN;
  }

  /** The mean share of the servers that was busy, from 0 to 1. */
  public double utilization() {
    return busy.mean(scheduler.now()) / servers;
  }

  /** The time average of {@link #queueLength}. */
  public double meanQueueLength() {
    return waiting.mean(scheduler.now());
  }

  /** From getting a server to releasing it. */
  public double meanServiceTime() {
    return serviceTimes.mean();
  }

  /** From asking for a server to releasing it. */
  public double meanResponseTime() {
    return responseTimes.mean();
  }

  /** Starts the statistics anew, as after a warm-up. */
  public void reset() {
    since = scheduler.now();
    busy.reset(since);
    waiting.reset(since);
    serviceTimes = new Tally();
    responseTimes = new Tally();
  }

  @Override
  public String toString() {
    return "facility " + name;
  }
}
