package org.tactusrti.benchmarks;

import java.util.List;
import org.tactusrti.rtiexec.JavaCommand;

/** Starts a class of this JVM's class path in a JVM of its own. */
public final class Jvm {
  private Jvm() {}

  /** Its standard error is this process's. */
  public static ProcessBuilder of(List<String> options, Class<?> main, List<String> arguments) {
    List<String> command = JavaCommand.plain();
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    ProcessBuilder process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    // This variable could name another GALT algorithm than the default.
    process.environment().remove("TACTUS_RTI");
    return process;
  }
}
