package org.tactusrti.benchmarks.scale;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tactusrti.benchmarks.ChildProcess;
import org.tactusrti.benchmarks.Jvm;
import org.tactusrti.benchmarks.Median;
import org.tactusrti.rtiexec.RtiExec;

/**
 * A fresh JVM joins a federation that has many objects, and discovers them all. Memory is each
 * process's peak resident size in MiB; NaN where the system does not tell.
 *
 * @param seconds from the call to join until the last discovery
 */
public record LateJoin(double seconds, double joinerMib, double ownerMib, double fedExecMib) {
  /** So that the figures are not those of a collector that has room to spare. */
  private static final List<String> FEDERATE_OPTIONS = List.of("-Xmx256m");

  /** Each run has a new joiner. The figures are the median time, and the most memory. */
  public static LateJoin measure(int objects, int runs) throws IOException, InterruptedException {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    try (RtiExec daemon = RtiExec.builder().listen("localhost:0").start()) {
      Process owner = start("own", daemon, objects);
      try {
        firstLine(owner);
        ProcessHandle fedExec =
            ProcessHandle.current()
                .children()
                .filter(child -> child.pid() != owner.pid() && !before.contains(child))
                .findAny()
                .orElseThrow();
        List<Double> seconds = new ArrayList<>();
        double joinerMib = 0;
        while (seconds.size() < runs) {
          Process joiner = start("discover", daemon, objects);
          try {
            seconds.add(Double.parseDouble(firstLine(joiner)));
            joinerMib = Math.max(joinerMib, peakMib(joiner.toHandle()));
          } finally {
            joiner.destroyForcibly().waitFor();
          }
        }
        return new LateJoin(
            Median.of(seconds, each -> each),
            joinerMib,
            peakMib(owner.toHandle()),
            peakMib(fedExec));
      } finally {
        owner.destroyForcibly().waitFor();
      }
    }
  }

  private static Process start(String role, RtiExec daemon, int objects) throws IOException {
    return Jvm.of(
            FEDERATE_OPTIONS,
            LateJoinFederate.class,
            List.of(role, daemon.address(), Integer.toString(objects)))
        .start();
  }

  private static String firstLine(Process federate) throws IOException {
    return ChildProcess.readAfter(federate, LateJoinFederate.DONE)
        .orElseThrow(
            () ->
                new IOException(
                    "a federate ended before it had done its part; it has a heap of 256 MiB"));
  }

  private static double peakMib(ProcessHandle process) throws IOException {
    Path status = Path.of("/proc", Long.toString(process.pid()), "status");
    return !Files.exists(status)
        ? Double.NaN
        : Files.readAllLines(status).stream()
            .filter(line -> line.startsWith("VmHWM:"))
            .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
            .findAny()
            .orElse(Double.NaN);
  }
}
