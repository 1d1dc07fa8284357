package org.tactusrti.benchmarks.rti;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tactusrti.benchmarks.ChildProcess;
import org.tactusrti.benchmarks.Jvm;

/**
 * The floor under the workload {@code step}: the same steps among as many new JVMs, on bare sockets
 * and with no RTI. {@link LockStepProcess} is what those JVMs run.
 */
final class LockStepFloor {
  private LockStepFloor() {}

  /** Measures it for a case whose federates run {@code perJvm} to a process. */
  static double stepsPerSecond(Case plan, int perJvm) throws IOException, InterruptedException {
    List<Process> jvms = new ArrayList<>();
    try {
      Process relay = start(plan.federates(), plan.warmUp(), plan.count());
      jvms.add(relay);
      int port = Integer.parseInt(read(relay, LockStepProcess.PORT, plan));
      for (int left = plan.federates(); left > 0; left -= perJvm) {
        jvms.add(
            start(plan.federates(), plan.warmUp(), plan.count(), port, Math.min(left, perJvm)));
      }
      return plan.count() * 1e9 / Long.parseLong(read(relay, LockStepProcess.NANOS, plan));
    } finally {
      for (Process jvm : jvms) {
        jvm.destroyForcibly().waitFor();
      }
    }
  }

  private static Process start(int... arguments) throws IOException {
    List<String> words = IntStream.of(arguments).mapToObj(Integer::toString).toList();
    ProcessBuilder jvm = Jvm.of(List.of(), LockStepProcess.class, words);
    // The floor stays the same whatever options the RTI is being tried with.
    jvm.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return jvm.start();
  }

  private static String read(Process relay, String mark, Case plan) throws IOException {
    return ChildProcess.readAfter(relay, mark)
        .orElseThrow(() -> new IOException("the lock-step floor of " + plan + " has failed"));
  }
}
