package org.tactusrti.devs.realtime;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.Moment;
import org.tactusrti.devs.Simulator;

/**
 * Concurrent model execution with event-driven scheduling, after Cho and Kim. Input goes first, and
 * then the earliest deadline, among transitions and among activities alike. The simulator makes
 * each transition when told to; it also keeps the ordinary models in the order of their times.
 */
final class RealTimeDispatcher {
  /**
   * The most steps in one turn. Workers are assigned between turns, so neither a flood of input nor
   * a backlog of transitions can hold them up for long.
   */
  private static final int TURN = 256;

  private final TimeScale timeScale;
  private final Simulator simulator;
  private final Map<Model, Task> tasks;
  private final Workers workers;
  private final ValueRouter router;
  private final ReportCollector collector;
  private final ExternalInputs externalInputs;
  private final double end;
  private final TaskQueues queues = new TaskQueues();
  private final Queue<ActivityPiece> ended = new ConcurrentLinkedQueue<>();
  private int idleWorkers;
  private int inputsInARow;

  /** The steps of this turn so far. Each input from outside and each new instant is one. */
  private int steps;

  private long instant;

  /** What a dispatcher works with. */
  record Parts(
      TimeScale timeScale,
      Simulator simulator,
      Map<Model, Task> tasks,
      Workers workers,
      ValueRouter router,
      ReportCollector collector,
      ExternalInputs externalInputs) {}

  RealTimeDispatcher(Parts parts, int workerCount, double end) {
    this.timeScale = parts.timeScale();
    this.simulator = parts.simulator();
    this.tasks = parts.tasks();
    this.workers = parts.workers();
    this.router = parts.router();
    this.collector = parts.collector();
    this.externalInputs = parts.externalInputs();
    this.idleWorkers = workerCount;
    this.end = end;
  }

  /** Returns the time at which the run ended. */
  double run() {
    tasks.values().forEach(task -> review(task, 0, start -> List.of(start)));
    timeScale.start();
    double time = dispatch();
    if (!collector.endsAtAMiss) {
      // These misses would be counted at a transition, which has not come.
      long last = Math.min(timeScale.now(), timeScale.nanosAt(end));
      tasks.values().forEach(task -> checkActivity(task, last));
    }
    return time;
  }

  private double dispatch() {
    while (!externalInputs.isStopped()) {
      boolean busy = takeTurn();
      assignWorkers();
      router.releaseMarks();
      long overrun = watchActivities();
      if (!busy
          && timeScale.now() >= timeScale.nanosAt(end)
          && nextEvent() > timeScale.nanosAt(end)) {
        return end;
      } else if (!busy
          && !sleepUntil(Math.min(Math.min(nextEvent(), overrun), timeScale.nanosAt(end)))) {
        return simulator.time();
      }
    }
    return Math.max(simulator.time(), Math.min(end, timeScale.timeAt(timeScale.now())));
  }

  /**
   * Acts until nothing is due or the turn has had its steps, and says whether more may be due. The
   * transitions of one instant count as one step, so that all of them compete for the workers.
   */
  private boolean takeTurn() {
    boolean busy = true;
    steps = 0;
    while (busy
        && (steps < TURN || router.firstAddressed() != null)
        && !externalInputs.isStopped()) {
      busy = act(timeScale.now());
    }
    return busy;
  }

  private long nextEvent() {
    double time = Math.min(simulator.next().time(), router.nextTime());
    return Math.min(queues.nextRelease(), time > end ? TimeScale.NEVER : timeScale.nanosAt(time));
  }

  /** Sleeps until then, or returns false if nothing can happen any more. */
  private boolean sleepUntil(long nanos) {
    boolean over =
        nanos == TimeScale.NEVER && queues.firstWorking() == null && !externalInputs.hasInputs();
    return !over && timeScale.sleepUntil(nanos);
  }

  /** Does the most urgent thing, and says whether there was any. */
  private boolean act(long now) {
    for (ActivityPiece piece; (piece = ended.poll()) != null; ) {
      collect(piece);
    }
    long horizon = Math.min(now, timeScale.nanosAt(end));
    double round = simulator.next().time();
    if (router.nextTime() <= round && isDue(router.nextTime(), horizon)) {
      router.deliverNext();
      return true;
    }
    Task addressed = router.firstAddressed();
    if (addressed != null && addressed.inputTime <= round) {
      external(addressed, now);
      return true;
    }
    if (addressed == null && inputsInARow < TURN && now == horizon && admit(now)) {
      inputsInARow++;
      steps++;
      return true;
    }
    Task due = addressed == null ? queues.firstDue(horizon) : null;
    if (due != null
        && (Math.max(due.release, simulator.time()) < round || !isDue(round, horizon))) {
      internal(due, now, round);
    } else if (isDue(round, horizon)) {
      round(null, 0, phase -> phase.afterTimeout);
    } else {
      boolean flooded = inputsInARow == TURN;
      inputsInARow = 0;
      return flooded;
    }
    inputsInARow = Math.max(0, inputsInARow - 1);
    return true;
  }

  private boolean isDue(double time, long horizon) {
    return time <= end && timeScale.nanosAt(time) <= horizon;
  }

  private boolean admit(long now) {
    ExternalInputs.Entry input = router.mayAdmit() ? externalInputs.poll() : null;
    if (input != null) {
      input.admit(router, Math.min(end, timeScale.timeAt(now)));
    }
    return input != null;
  }

  private void external(Task task, long now) {
    collector.lateness(now - timeScale.nanosAt(task.inputTime));
    collector.check(task, "input", now);
    double time = Math.max(task.inputTime, simulator.time());
    router.hand(task, time);
    round(task, time, phase -> phase.afterInput);
  }

  private void internal(Task task, long now, double nextRound) {
    collector.lateness(now - task.releaseNanos);
    collector.check(task, "internal transition", now);
    // Rounding to nanoseconds can make the transition due just ahead of the end, or of another
    // round.
    simulator.wake(
        task.model, Math.max(simulator.time(), Math.min(task.release, Math.min(end, nextRound))));
    round(task, task.release, phase -> phase.afterTimeout);
  }

  /**
   * Runs the simulator's next round, in which {@code chosen} makes a transition due at {@code
   * from}.
   */
  private void round(@Nullable Task chosen, double from, Function<Phase, List<Phase>> allowed) {
    Moment moment = simulator.next();
    long start = timeScale.now();
    long due = timeScale.nanosAt(chosen == null ? moment.time() : from);
    steps += due == instant ? 0 : 1;
    instant = due;
    simulator.output(moment);
    List<Atomic> models = simulator.active();
    for (Atomic model : models) {
      if (chosen == null || !model.equals(chosen.model)) {
        collector.checkOrdinary(model, moment.time(), start);
      }
    }
    simulator.transition();
    for (Atomic model : models) {
      collector.transition(model, start);
      Task task = tasks.get(model);
      if (task != null) {
        review(task, task.equals(chosen) ? from : moment.time(), allowed);
      }
    }
  }

  private void review(Task task, double from, Function<Phase, List<Phase>> allowed) {
    queues.remove(task);
    Phase phase = task.model.current();
    boolean entered = task.model.takeEntry();
    if (phase == null || entered) {
      task.requireDeclared(phase, allowed, simulator.time());
    }
    if (phase == null) {
      task.phase = null;
    } else if (entered) {
      task.open(phase, from, timeScale);
    }
    queues.add(task);
  }

  private void assignWorkers() {
    for (Task task;
        idleWorkers > 0 && router.firstAddressed() == null && (task = queues.takeReady()) != null;
        idleWorkers--) {
      task.running = new ActivityPiece(task, requireNonNull(task.work()), timeScale, ended);
      workers.start(task.running);
    }
  }

  private void collect(ActivityPiece piece) {
    Task task = piece.task;
    idleWorkers++;
    task.running = null;
    collector.piece(piece);
    if (piece.failure != null) {
      throw task.model.failure(piece.activity, timeScale.timeAt(piece.end), piece.failure);
    }
    queues.remove(task);
    if (piece.done) {
      task.model.piecesDone++;
      if (piece.end > task.releaseNanos) {
        task.releaseNanos = piece.end;
        task.release = timeScale.timeAt(piece.end);
      }
    }
    queues.add(task);
  }

  /**
   * If a missed window ends the run, so must an activity that overruns and never returns. Checks
   * for one, and returns the time of the next check.
   */
  private long watchActivities() {
    Task first = collector.endsAtAMiss ? queues.firstWorking() : null;
    if (first == null || first.deadline >= timeScale.nanosAt(end)) {
      return TimeScale.NEVER;
    }
    checkActivity(first, timeScale.now());
    return first.deadline + 1;
  }

  private void checkActivity(Task task, long now) {
    Activity work = task.work();
    if (work != null) {
      collector.check(task, "activity " + work.name(), now);
    }
  }
}
