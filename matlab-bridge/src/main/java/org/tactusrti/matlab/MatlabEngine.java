package org.tactusrti.matlab;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.hybrid.Accuracy;
import org.tactusrti.devs.hybrid.Engine;
import org.tactusrti.devs.hybrid.Trajectory;

/** One interpreter, kept for a whole run, which solves one model. */
final class MatlabEngine implements Engine {
  /** Finds the model's file, and may put it in the bridge's folder. */
  interface Source {
    ModelFile locate(Path bridge) throws IOException;
  }

  /** A start-up file may have moved MATLAB to another folder. */
  private static final String BEGIN =
      "cd(getenv('TACTUS_FOLDER')); addpath(getenv('TACTUS_BRIDGE')); tactus_tidy = tactus_begin();";

  private final Matlab settings;
  private final Accuracy accuracy;
  private final String command;
  private final boolean givesRates;
  private final ExchangeFolder exchange = new ExchangeFolder();
  private final Thread atExit = new Thread(this::release, "tactus-matlab-stop");
  private volatile @Nullable Interpreter interpreter;

  private MatlabEngine(Matlab settings, Accuracy accuracy, String solver, boolean givesRates)
      throws IOException {
    this.settings = settings;
    this.accuracy = accuracy;
    this.command = "tactus_serve(" + solver + ");";
    this.givesRates = givesRates;
  }

  /**
   * Starts the interpreter, and waits until it is ready.
   *
   * @param solver a function handle, as code
   */
  static Engine start(
      Matlab settings, Accuracy accuracy, String solver, boolean givesRates, Source source) {
    MatlabEngine engine = null;
    try {
      engine = new MatlabEngine(settings, accuracy, solver, givesRates);
      engine.begin(source);
      return engine;
    } catch (IOException | InterruptedException | RuntimeException e) {
      if (engine != null) {
        engine.close();
      }
      throw lost(e);
    }
  }

  private void begin(Source source) throws IOException, InterruptedException {
    Runtime.getRuntime().addShutdownHook(atExit);
    Interpreter started =
        new Interpreter(settings, exchange.folder, source.locate(exchange.folder));
    interpreter = started;
    started.run(BEGIN, banner -> {});
  }

  @Override
  public Trajectory integrate(double from, double to, double[] state, double[] inputs) {
    if (givesRates && state.length == 0) {
      throw new IllegalStateException("the model declares no state for its function to solve");
    }
    try {
      exchange.request(from, to, accuracy, state, inputs);
      requireNonNull(interpreter).run(command, settings.console);
      return exchange.reply(givesRates);
    } catch (IOException | InterruptedException e) {
      throw lost(e);
    }
  }

  private static IllegalStateException lost(Exception cause) {
    if (cause instanceof InterruptedException) {
      Thread.currentThread().interrupt();
      return new IllegalStateException("interrupted while waiting for the engine", cause);
    }
    return new IllegalStateException(cause.getMessage(), cause);
  }

  @Override
  public void close() {
    release();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException e) {
      // The JVM is exiting, and has run the hook.
    }
  }

  private void release() {
    Interpreter started = interpreter;
    if (started != null) {
      started.end();
    }
    exchange.delete();
  }
}
