package org.tactusrti.rtiexec;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.logging.log4j.LogManager;
import org.tactusrti.fedexec.FedExec;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Token;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.ProcessSettings;
import org.tactusrti.wire.proto.Refusal;

/** Starts FedExec processes, on this JVM's class path and the plug-ins. */
final class FedExecLauncher implements Execution.Starter {
  /**
   * Options for the optimizing compiler, which shares the cores with the federates. With no traps
   * it compiles every branch, so a federation that behaves unlike the warm-up does not make it
   * discard code and start again. Together with shallow inlining that halves its work, and the
   * FedExec is no slower for it. A JVM that lacks this compiler ignores the options.
   */
  private static final List<String> COMPILER =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:PerMethodTrapLimit=0",
          "-XX:PerBytecodeTrapLimit=0",
          "-XX:MaxInlineLevel=3",
          "-XX:FreqInlineSize=50");

  private final ProcessBuilder builder;
  private final ProcessSettings settings;
  private final Consumer<Execution> started;

  /**
   * Starts nothing yet.
   *
   * @param started hears of each process as soon as it exists
   */
  FedExecLauncher(
      ProcessSettings settings,
      List<Path> plugins,
      List<String> jvmOptions,
      Consumer<Execution> started) {
    this.settings = settings;
    this.started = started;
    StringBuilder classPath = new StringBuilder(System.getProperty("java.class.path"));
    for (Path plugin : plugins) {
      classPath.append(File.pathSeparator).append(plugin);
    }
    List<String> command = JavaCommand.start();
    command.addAll(JavaCommand.collectorForOneThread(System.getenv()));
    command.addAll(COMPILER);
    command.addAll(jvmOptions);
    if (!JavaCommand.hasLogConfiguration()) {
      // Log4j Core, which an embedding program may have on its class path, is slow to start.
      command.add("-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider");
      command.add("-Dlog4j2.simplelogLevel=" + LogManager.getLogger(FedExec.class).getLevel());
    }
    for (String key : System.getProperties().stringPropertyNames()) {
      if (key.startsWith("log4j") || key.startsWith("tactus.")) {
        command.add("-D" + key + "=" + System.getProperty(key));
      }
    }
    command.addAll(List.of("-cp", classPath.toString(), FedExecProcess.class.getName()));
    builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().remove(Token.VARIABLE);
  }

  /** Starts a process that has no federation yet. A spare warms up until it is given one. */
  ProcessExecution launch(boolean spare) throws Refused {
    try {
      ProcessExecution execution =
          new ProcessExecution(builder.start(), settings.toBuilder().setSpare(spare).build());
      started.accept(execution);
      return execution;
    } catch (IOException e) {
      throw new Refused(Refusal.Reason.OTHER, "cannot start a FedExec process: " + e.getMessage());
    }
  }

  @Override
  public CompletableFuture<Execution> start(Create create) {
    try {
      return launch(false).create(create);
    } catch (Refused e) {
      return CompletableFuture.failedFuture(e);
    }
  }
}
