package org.tactusrti.devs.hybrid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Irreversible;

/**
 * A hybrid coupled model: continuous models, and the converters between them and its DEVS ports. A
 * subclass's constructor adds and connects them.
 *
 * <p>To other models it is atomic. Its time advance is the first crossing that pre-simulation
 * finds, or the window's end; input takes the continuous state back to the instant of the input. It
 * reports the last value of each state, and how many {@code windows} it pre-simulated.
 */
@Irreversible("its engine keeps state of its own")
public abstract class Hybrid extends Atomic {
  private final NamedComponents parts = new NamedComponents();
  private final List<Input<?>> halts = new ArrayList<>();
  private double window = 1;
  private TimeTolerance tolerance = new TimeTolerance(1e-9);
  private Accuracy accuracy = Accuracy.DEFAULT;
  private Integrator integrator = Integrator.DORMAND_PRINCE_853;

  private record Run(Diagram diagram, PreSimulator preSimulator, WindowCoordinator coordinator) {}

  private @Nullable Engine engine;
  private @Nullable Run run;
  private @Nullable Point halted;

  protected Hybrid() {}

  /** Adds a component, and returns it. Converters act in the order they were added. */
  protected final <B extends Block> B add(String name, B component) {
    requireNotStarted();
    return parts.add(name, component);
  }

  /** An event on this port acts, and then ends the continuous part: its states stay as they are. */
  protected final void haltOn(Input<?> port) {
    halts.add(port);
  }

  /** How far ahead to pre-simulate; 1 by default. It changes a result only within the accuracy. */
  public final void window(double span) {
    requireNotStarted();
    window = Accuracy.positive("the window", span);
  }

  /** How near in time a crossing is located on the solver's solution; 1e-9 by default. */
  public final void tolerance(double span) {
    requireNotStarted();
    tolerance = new TimeTolerance(span);
  }

  /** What the solver is asked for; {@link Accuracy#DEFAULT} by default. */
  public final void accuracy(Accuracy asked) {
    requireNotStarted();
    accuracy = asked;
  }

  /** The method for Java equations; {@link Integrator#DORMAND_PRINCE_853} by default. */
  public final void integrator(Integrator method) {
    requireNotStarted();
    integrator = method;
  }

  private void requireNotStarted() {
    if (engine != null) {
      throw new IllegalStateException(path() + " cannot be changed once the run has begun");
    }
  }

  @Override
  protected final void initialize() {
    Diagram diagram = new Diagram(this, parts);
    engine = diagram.startEngine(integrator, accuracy);
    PreSimulator preSimulator = new PreSimulator(diagram, engine, window, tolerance, accuracy);
    run =
        new Run(
            diagram,
            preSimulator,
            new WindowCoordinator(diagram, preSimulator, tolerance, accuracy));
    holdUntil(coordinator().next());
  }

  @Override
  protected final void output() {
    coordinator().requireSolved(this, now());
    coordinator().send(now());
  }

  @Override
  protected final void internal() {
    coordinator().pass(now());
    coordinator().proceed(now());
    holdUntil(coordinator().next());
  }

  @Override
  protected final void confluent() {
    coordinator().pass(now());
    external(0);
  }

  @Override
  protected final void external(double elapsed) {
    if (halted != null) {
      return;
    }
    Point after = coordinator().receive(now());
    if (halts.stream().allMatch(Input::isEmpty)) {
      coordinator().restart(after);
      holdUntil(coordinator().next());
    } else {
      halted = after;
      passivate();
    }
  }

  @Override
  protected final void finish() {
    Run ended = requireNonNull(run);
    Point last = halted != null ? halted : coordinator().at(now());
    ended.diagram().states.forEach(state -> report(state.toString(), last.values()[state.index]));
    report("windows", (double) ended.preSimulator().windows());
  }

  @Override
  protected final void dispose() {
    if (engine != null) {
      engine.close();
    }
  }

  private WindowCoordinator coordinator() {
    return requireNonNull(run).coordinator();
  }
}
