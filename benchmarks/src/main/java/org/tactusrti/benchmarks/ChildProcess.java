package org.tactusrti.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.exceptions.RTIexception;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Optional;

/** The two ends of the pipe between a benchmark and a JVM that it has started. */
public final class ChildProcess {
  private ChildProcess() {}

  /** What a federate does in such a JVM. */
  public interface Work {
    void run() throws RTIexception, IOException;
  }

  /** In the child: a failure is one line on standard error, and ends the JVM. */
  public static void runOrExit(String federate, Work work) {
    try {
      work.run();
    } catch (RTIexception | IOException | RuntimeException | OutOfMemoryError e) {
      System.err.println(federate + " failed: " + e);
      System.exit(1);
    }
  }

  /**
   * In the benchmark: the rest of the child's next line that starts with the mark. A JVM may print
   * lines of its own.
   *
   * @return empty if the child has ended
   */
  public static Optional<String> readAfter(Process child, String mark) throws IOException {
    BufferedReader out = child.inputReader(UTF_8);
    for (String line; (line = out.readLine()) != null; ) {
      if (line.startsWith(mark)) {
        return Optional.of(line.substring(mark.length()));
      }
    }
    return Optional.empty();
  }
}
