package org.tactusrti.matlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A MATLAB or Octave process that takes commands on standard input, and exits when that closes. */
final class Interpreter {
  private static final int LAST_LINES = 10;
  private static final Duration TIME_TO_EXIT = Duration.ofSeconds(5);

  /** Bounded, so that a model which prints without end waits for the console. */
  private final BlockingQueue<Optional<String>> printed = new ArrayBlockingQueue<>(1024);

  private final Deque<String> lastLines = new ArrayDeque<>();
  private final String signal = "tactus-done-" + UUID.randomUUID();
  private final Matlab settings;
  private final Process process;
  private final Thread reader = new Thread(this::read, "tactus-matlab");
  private volatile boolean busy;

  Interpreter(Matlab settings, Path bridge, ModelFile model) throws IOException {
    this.settings = settings;
    List<String> command = new ArrayList<>();
    // The process starts in the model's folder, where a relative path would lead elsewhere.
    Path program = Path.of(settings.program);
    command.add((program.getParent() == null ? program : program.toAbsolutePath()).toString());
    command.addAll(settings.product.options);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(model.folder().toFile()).redirectErrorStream(true);
    builder.environment().put("TACTUS_BRIDGE", bridge.toAbsolutePath().toString());
    builder.environment().put("TACTUS_FOLDER", model.folder().toString());
    builder.environment().put("TACTUS_MODEL", model.name());
    builder.environment().put("TACTUS_SIGNAL", signal);
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new IOException(
          settings.product.title
              + " is not installed, or \""
              + settings.program
              + "\" cannot be run ("
              + requireNonNullElse(e.getCause(), e).getMessage()
              + "); put it on the PATH, or name it in "
              + settings.product.variable(),
          e);
    }
    reader.setDaemon(true);
    reader.start();
  }

  /** Runs a command that ends by calling {@code tactus_signal}, and passes on what it prints. */
  void run(String command, Consumer<String> console) throws IOException, InterruptedException {
    busy = true;
    lastLines.clear();
    long deadline = System.nanoTime() + settings.timeout.toNanos();
    try {
      process.getOutputStream().write((command + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      // The interpreter has died. Its last lines of output are read below.
    }
    while (busy) {
      long left = deadline - System.nanoTime();
      Optional<String> next = left > 0 ? printed.poll(left, TimeUnit.NANOSECONDS) : null;
      if (next == null) {
        throw lost("gave no answer in " + settings.timeout.toMillis() / 1e3 + " s");
      } else if (next.isEmpty()) {
        throw lost(
            process.waitFor(TIME_TO_EXIT.toMillis(), TimeUnit.MILLISECONDS)
                ? "ended with exit status " + process.exitValue()
                : "closed its output");
      }
      busy = !next.get().endsWith(signal);
      String line = next.get().replace(signal, "").replaceFirst("^(>> )+", "");
      if (busy || !line.isEmpty()) {
        remember(line);
        console.accept(line);
      }
    }
  }

  private void remember(String line) {
    if (!line.isBlank()) {
      lastLines.add(line.strip());
    }
    if (lastLines.size() > LAST_LINES) {
      lastLines.remove();
    }
  }

  private IOException lost(String how) {
    return new IOException(
        settings.product.title
            + " "
            + how
            + (lastLines.isEmpty() ? "" : "; it last printed: " + String.join(" | ", lastLines)));
  }

  private void read() {
    try {
      try (BufferedReader lines = process.inputReader(UTF_8)) {
        for (String line; (line = lines.readLine()) != null; ) {
          printed.put(Optional.of(line));
        }
      } catch (IOException e) {
        // A broken pipe says the same as a closed one.
      }
      printed.put(Optional.empty());
    } catch (InterruptedException e) {
      // The engine has been closed, so the output is no longer needed.
    }
  }

  /**
   * Returns when the process has gone. An idle interpreter is given time to exit by itself and free
   * its licence.
   */
  void end() {
    List<ProcessHandle> descendants = process.descendants().toList();
    try {
      if (!busy) {
        process.getOutputStream().close();
        process.waitFor(TIME_TO_EXIT.toMillis(), TimeUnit.MILLISECONDS);
      }
    } catch (IOException e) {
      // It has gone already.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
    reader.interrupt();
  }
}
