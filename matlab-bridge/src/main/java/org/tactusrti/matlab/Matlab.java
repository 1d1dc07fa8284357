package org.tactusrti.matlab;

import java.net.URL;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.tactusrti.devs.hybrid.Engine;

/**
 * How to start MATLAB or GNU Octave for an {@link org.tactusrti.devs.hybrid.External} model. Each
 * setting returns a changed copy.
 *
 * <pre>{@code
 * super(Matlab.octave().function(Path.of("room.m")));
 * }</pre>
 */
public final class Matlab {
  /** What solves a function. A diagram has its own solver. */
  public enum Solver {
    ODE45,
    /** For stiff equations. It is of low order, so ask it for less accuracy. */
    ODE23S
  }

  final InterpreterKind product;
  final String program;
  final Duration timeout;
  final Consumer<String> console;
  private final Solver solver;

  private Matlab(
      InterpreterKind product,
      String program,
      Duration timeout,
      Consumer<String> console,
      Solver solver) {
    this.product = product;
    this.program = program;
    this.timeout = timeout;
    this.console = console;
    this.solver = solver;
  }

  /** The program that {@code TACTUS_OCTAVE} names, or else {@code octave-cli}. */
  public static Matlab octave() {
    return of(InterpreterKind.OCTAVE);
  }

  /** The program that {@code TACTUS_MATLAB} names, or else {@code matlab}. */
  public static Matlab matlab() {
    return of(InterpreterKind.MATLAB);
  }

  private static Matlab of(InterpreterKind product) {
    return new Matlab(
        product,
        product.program(),
        Duration.ofMinutes(5),
        line -> System.err.println(line),
        Solver.ODE45);
  }

  /** Runs this program, whatever the environment names. */
  public Matlab program(Path executable) {
    return new Matlab(product, executable.toString(), timeout, console, solver);
  }

  /** How long the start, or one window, may take before the engine counts as hung; 5 minutes. */
  public Matlab timeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the timeout must be above zero, not " + limit);
    }
    return new Matlab(product, program, limit, console, solver);
  }

  /** Takes each line that the model prints; by default they go to standard error. */
  public Matlab console(Consumer<String> lines) {
    return new Matlab(product, program, timeout, lines, solver);
  }

  /** What solves a function; {@link Solver#ODE45} by default. */
  public Matlab solver(Solver method) {
    return new Matlab(product, program, timeout, console, method);
  }

  /**
   * Solves a function file: {@code rates = f(t, x)}, {@code f(t, x, u)} or {@code f(t, x, u1, u2,
   * ...)}. It runs in the file's folder.
   */
  public Engine.Starter function(Path file) {
    return accuracy ->
        MatlabEngine.start(this, accuracy, ode(), true, folder -> ModelFile.of(file, ".m"));
  }

  /** Solves a function file that stands alone, such as a resource in a jar. */
  public Engine.Starter function(URL resource) {
    return accuracy ->
        MatlabEngine.start(this, accuracy, ode(), true, folder -> ModelFile.copy(resource, folder));
  }

  /** Simulates a diagram, whose root inports and outports are the model's inlets and outputs. */
  public Engine.Starter simulink(Path diagram) {
    return accuracy ->
        MatlabEngine.start(
            this,
            accuracy,
            "@tactus_simulink",
            false,
            folder -> ModelFile.of(diagram, ".slx", ".mdl"));
  }

  private String ode() {
    return "@(name, ask) tactus_ode(@" + solver.name().toLowerCase(Locale.ROOT) + ", name, ask)";
  }
}
