package org.tactusrti.devs.realtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;

/**
 * Runs a model against the clock, once. It may hold RT-DEVS models, ordinary ones, or both.
 *
 * <pre>{@code
 * RealTimeRun run = RealTimeRun.of(lift).workers(2).build();
 * run.listen(lift.position, display::show);
 * button.onPress(floor -> run.offer(lift.calls, floor));
 * Report report = run.run(60);
 * }</pre>
 */
public final class RealTimeRun {
  private static final long SHUTDOWN_SECONDS = 5;

  private final Network network;
  private final Simulator.Builder simulation;
  private final int workerCount;
  private final int capacity;
  private final TimeScale timeScale;
  private final ReportCollector collector;
  private final ExternalInputs externalInputs;
  private final List<Consumer<ValueRouter>> listeners = new ArrayList<>();
  private final AtomicBoolean begun = new AtomicBoolean();
  private @Nullable Outcome outcome;

  private RealTimeRun(Builder options) {
    network = new Network(options.root);
    network.atomics().forEach(RealTimeRun::requireNoSelect);
    simulation = Simulator.of(network).seed(options.seed).steered(RealTimeAtomic.class::isInstance);
    // Each transition of an RT-DEVS model is a round of its own, and a backlog can share one time.
    simulation.mostRounds(
        (int)
            Math.min(
                Integer.MAX_VALUE / 2,
                Simulator.DEFAULT_MOST_ROUNDS + 1000L * network.atomics().size()));
    if (options.trace != null) {
      simulation.trace(options.trace);
    }
    workerCount = options.workers;
    capacity = options.capacity;
    timeScale = new TimeScale(options.clock, options.speed);
    collector =
        new ReportCollector(
            timeScale, !options.counting, options.tolerance, options.timeline, options.notices);
    externalInputs = new ExternalInputs(options.root, options.clock, capacity, collector::note);
  }

  /** Starts to describe a run of this model. */
  public static Builder of(Model root) {
    return new Builder(root);
  }

  private static void requireNoSelect(Atomic model) {
    for (Coupled above = model.parent();
        above != null && model instanceof RealTimeAtomic;
        above = above.parent()) {
      if (above.usesSelect()) {
        throw new ModelException(
            above,
            "it uses SELECT, but holds the RT-DEVS model "
                + model.path()
                + ", which deadlines put in order");
      }
    }
  }

  /**
   * The model at the top.
   *
   * @hidden
   */
  public Model root() {
    return network.root();
  }

  /**
   * Gives the model an input, from any thread and without waiting.
   *
   * @return false if the queue is full, which the report notes, or the run has ended
   */
  public <T> boolean offer(Input<T> port, T value) {
    return externalInputs.offer(port, value);
  }

  /** As {@link #offer}, but waits for room. It must not be called by a listener or a transition. */
  public <T> boolean put(Input<T> port, T value) throws InterruptedException {
    return externalInputs.put(port, value);
  }

  void awaitInputTaken() throws InterruptedException {
    externalInputs.awaitTaken();
  }

  /**
   * Hears of an output on the dispatcher's thread, so it must be quick. Call this before the run.
   */
  public <T> void listen(Output<T> port, Consumer<? super T> listener) {
    externalInputs.requireOwn(port);
    if (begun.get()) {
      throw new IllegalStateException("the run has begun; listen to " + port + " before that");
    }
    listeners.add(router -> router.listen(port, listener));
  }

  /** Adds a notice to the report, from any thread. */
  public void note(String notice) {
    collector.note(notice);
  }

  /** Ends the run in order, from any thread. So does an interrupt of the thread that runs it. */
  public void stop() {
    externalInputs.stop();
  }

  /** Runs until stopped; or, if the model has no input port, until it is passive. */
  public Report run() {
    return run(Double.POSITIVE_INFINITY);
  }

  /**
   * Runs on this thread, up to and including this time of the model.
   *
   * @throws ModelException if a model fails or, unless misses are counted, misses a window; {@link
   *     #report} then covers the run so far
   */
  public Report run(double end) {
    if (!(end >= 0)) {
      throw new IllegalArgumentException("the end time is " + end + "; it must be zero or more");
    } else if (begun.getAndSet(true)) {
      throw new IllegalStateException("a run happens once; make a new model");
    }
    Map<Model, Task> tasks = new LinkedHashMap<>();
    for (Atomic atomic : network.atomics()) {
      if (atomic instanceof RealTimeAtomic model) {
        model.keepTo(() -> timeScale.timeAt(timeScale.now()));
        tasks.put(model, new Task(model, tasks.size()));
      }
    }
    try (Simulator simulator = simulation.start()) {
      outcome = simulator.finish(dispatch(simulator, tasks, end));
    } finally {
      externalInputs.stop();
    }
    return report();
  }

  private double dispatch(Simulator simulator, Map<Model, Task> tasks, double end) {
    Workers workers =
        timeScale.clock instanceof VirtualClock virtual
            ? virtual.workers()
            : new WorkerThreads(workerCount);
    try {
      ValueRouter router = new ValueRouter(network, simulator, tasks, workers, capacity);
      listeners.forEach(listener -> listener.accept(router));
      return new RealTimeDispatcher(
              new RealTimeDispatcher.Parts(
                  timeScale, simulator, tasks, workers, router, collector, externalInputs),
              workerCount,
              end)
          .run();
    } finally {
      if (!workers.close()) {
        note("an activity ignored the end of the run, and was left running");
      }
    }
  }

  /**
   * As {@link #run(double)}, and gives {@code reader} the report however the run ends. At Ctrl-C
   * the run stops, and the JVM waits some seconds for the reader to return.
   */
  public void run(double end, Consumer<Report> reader) {
    CountDownLatch read = new CountDownLatch(1);
    Thread hook =
        new Thread(
            () -> {
              stop();
              DaemonThreads.await(() -> read.await(SHUTDOWN_SECONDS, TimeUnit.SECONDS));
            },
            "tactus-stop");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      run(end);
    } finally {
      try {
        reader.accept(report());
      } finally {
        read.countDown();
        forget(hook);
      }
    }
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The JVM is shutting down, so the hook is running already and cannot be removed.
    }
  }

  /** The report of a run that has ended. */
  public Report report() {
    return collector.report(outcome);
  }

  /** The options of a run. */
  public static final class Builder {
    private final Model root;
    private Clock clock = Clock.system();
    private double speed = 1;
    private int workers = 1;
    private double tolerance = 0.1;
    private boolean counting;
    private int capacity = 10_000;
    private double timeline;
    private long seed = 1;
    private @Nullable Consumer<Event> trace;
    private Consumer<String> notices = notice -> {};

    private Builder(Model root) {
      this.root = root;
    }

    /** The time to keep to; {@link Clock#system} by default. */
    public Builder clock(Clock time) {
      clock = time;
      return this;
    }

    /** How many units of the model's time pass in a second; 1 by default. */
    public Builder speed(double factor) {
      speed = TimeScale.requireSpeed(factor);
      return this;
    }

    /** How many activities may run at once; 1 by default. */
    public Builder workers(int count) {
      workers = requirePositive("the number of workers", count);
      return this;
    }

    /** How many seconds of wall time late an ordinary model's transition may be; 0.1 by default. */
    public Builder tolerance(double seconds) {
      tolerance = requireSeconds("the tolerance", seconds);
      return this;
    }

    /** A miss is counted and the run goes on. By default it is an error. */
    public Builder countingMisses() {
      counting = true;
      return this;
    }

    /** How many inputs from outside may wait; 10,000 by default. */
    public Builder inputCapacity(int values) {
      capacity = requirePositive("the input capacity", values);
      return this;
    }

    /** Records who ran when, for this many seconds of wall time or 100,000 entries. */
    public Builder timeline(double seconds) {
      timeline = requireSeconds("the timeline's length", seconds);
      return this;
    }

    /** Hears of each notice as it first comes up, on any thread. */
    public Builder notices(Consumer<String> listener) {
      notices = listener;
      return this;
    }

    /** What every model's random streams derive from; 1 by default. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Takes every value that an atomic model sends. */
    public Builder trace(Consumer<Event> events) {
      trace = events;
      return this;
    }

    /**
     * Checks and flattens the model.
     *
     * @throws ModelException if its names or couplings are at fault
     */
    public RealTimeRun build() {
      return new RealTimeRun(this);
    }

    static int requirePositive(String what, int value) {
      if (value < 1) {
        throw new IllegalArgumentException(what + " is " + value + "; it must be at least 1");
      }
      return value;
    }

    static double requireSeconds(String what, double seconds) {
      if (!(seconds >= 0)) {
        throw new IllegalArgumentException(what + " is " + seconds + "; it must be zero or more");
      }
      return seconds;
    }
  }
}
