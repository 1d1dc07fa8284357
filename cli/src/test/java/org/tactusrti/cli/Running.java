package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.awaitility.core.ConditionFactory;
import org.tactusrti.rtiexec.JavaCommand;

/** A process that a test started. Closing it ends the process and those it was seen to start. */
final class Running implements AutoCloseable {
  /** The tests' classes and libraries. Under Maven, {@code java.class.path} is only the jar. */
  static final String TEST_CLASS_PATH =
      System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));

  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Process process;
  private final Path out;
  private final Path err;
  private final List<ProcessHandle> seen = new ArrayList<>();

  Running(ProcessBuilder command) throws IOException {
    out = Files.createTempFile("tactus", ".out");
    err = Files.createTempFile("tactus", ".err");
    // A JVM announces these on standard error.
    command.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  /** The command in a JVM of its own, on the classes under test. */
  static Running tactus(String... args) throws IOException {
    List<String> command = JavaCommand.plain();
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Tactus.class.getName()));
    command.addAll(List.of(args));
    return new Running(new ProcessBuilder(command));
  }

  static Result finish(Running running) throws IOException, InterruptedException {
    try (running) {
      return running.result();
    }
  }

  static ConditionFactory eventually() {
    return await().atMost(PATIENCE).pollInterval(Duration.ofMillis(20));
  }

  /** An orphan that has ended stays listed until it is reaped, but has no command any more. */
  static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  static boolean hasArgument(ProcessHandle process, String text) {
    try {
      // ProcessHandle cuts a long command line short.
      Path line = Path.of("/proc", Long.toString(process.pid()), "cmdline");
      return (Files.exists(line) ? Files.readString(line) : process.info().commandLine().orElse(""))
          .contains(text);
    } catch (IOException ended) {
      return false;
    }
  }

  Result result() throws IOException, InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("ended").isTrue();
    return new Result(process.exitValue(), Files.readString(out), err());
  }

  String err() throws IOException {
    return Files.readString(err);
  }

  String firstLine() throws IOException {
    eventually().until(() -> Files.readString(out).contains("\n") || !process.isAlive());
    assertThat(Files.readString(out)).as("output, after: %s", err()).contains("\n");
    return Files.readAllLines(out).get(0);
  }

  void pressEnter() throws IOException {
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
  }

  /** Where a daemon says that it listens. */
  String address() throws IOException {
    assertThat(firstLine()).matches("listening on localhost:[1-9]\\d*");
    return firstLine().substring("listening on ".length());
  }

  List<ProcessHandle> children() {
    List<ProcessHandle> children = process.children().toList();
    seen.addAll(children);
    return children;
  }

  List<ProcessHandle> awaitChildren(int count) {
    return eventually()
        .failFast(() -> !process.isAlive())
        .until(this::children, children -> children.size() >= count);
  }

  ProcessHandle awaitChild(String argument) {
    return eventually()
        .failFast(() -> !process.isAlive())
        .until(
            () -> children().stream().filter(child -> hasArgument(child, argument)).toList(),
            matches -> !matches.isEmpty())
        .get(0);
  }

  void signal(String name) throws IOException, InterruptedException {
    String kill = "kill -s " + name + " " + process.pid();
    assertThat(new ProcessBuilder("sh", "-c", kill).start().waitFor()).isZero();
  }

  @Override
  public void close() throws IOException {
    process.descendants().forEach(seen::add);
    process.destroyForcibly().onExit().join();
    seen.forEach(ProcessHandle::destroyForcibly);
    Files.delete(out);
    Files.delete(err);
  }
}
