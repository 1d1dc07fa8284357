package org.tactusrti.benchmarks.rti;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tactusrti.benchmarks.BenchmarkDaemon;
import org.tactusrti.benchmarks.ChildProcess;
import org.tactusrti.benchmarks.Jvm;

/**
 * Runs cases, each with a new daemon, a FedExec process and new federate processes.
 *
 * @param perJvm how many federates share a process
 * @param jvmOptions those of the federates' processes
 * @param spare whether the FedExec is a spare that the daemon has warmed up
 * @param links the daemon's mode of links
 * @param alwaysDirect whether the federates have the setting {@code links=direct}
 */
public record CaseRunner(
    int perJvm, List<String> jvmOptions, boolean spare, String links, boolean alwaysDirect) {
  public Figures run(Case plan) throws IOException, InterruptedException {
    double floor = SocketFloor.relayedMicros(plan.count());
    double stepFloor =
        plan.workload() == Workload.STEP ? LockStepFloor.stepsPerSecond(plan, perJvm) : 0;
    Set<ProcessHandle> others = new HashSet<>(ProcessHandle.current().children().toList());
    List<Process> jvms = new ArrayList<>();
    try (BenchmarkDaemon daemon = new BenchmarkDaemon(spare, links)) {
      daemon.awaitSpare();
      try {
        for (int first = 0; first < plan.federates(); first += perJvm) {
          jvms.add(start(daemon, plan, first));
        }
        List<ProcessHandle> federates = jvms.stream().map(Process::toHandle).toList();
        others.addAll(federates);
        // This thread waits for the leader's output, so any federate's exit must end the leader.
        federates.forEach(
            jvm -> {
              var unused = jvm.onExit().thenRun(federates.get(0)::destroyForcibly);
            });
        return follow(daemon, plan, floor, stepFloor, jvms.get(0), federates, others);
      } finally {
        for (Process jvm : jvms) {
          jvm.destroyForcibly().waitFor();
        }
      }
    }
  }

  private Process start(BenchmarkDaemon daemon, Case plan, int first) throws IOException {
    int end = first + Math.min(plan.federates() - first, perJvm);
    // The pause workload's one burst would not repay a link.
    boolean direct = alwaysDirect || plan.workload() == Workload.PAUSE;
    String settings = daemon.address() + (direct ? ";links=direct" : "");
    List<String> arguments =
        List.of(settings, plan.toString(), Integer.toString(first), Integer.toString(end));
    return Jvm.of(jvmOptions, WorkloadDriver.class, arguments)
        .redirectOutput(first == 0 ? ProcessBuilder.Redirect.PIPE : ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private static Figures follow(
      BenchmarkDaemon daemon,
      Case plan,
      double floor,
      double stepFloor,
      Process leader,
      List<ProcessHandle> federates,
      Set<ProcessHandle> others)
      throws IOException {
    read(leader, WorkloadDriver.JOINED, plan);
    List<ProcessHandle> fedExec =
        ProcessHandle.current().children().filter(child -> !others.contains(child)).toList();
    // The first reading loads classes, which must not take a core from the timed part.
    cpuMicros(fedExec);
    read(leader, WorkloadDriver.STARTED, plan);
    double fedExecBefore = cpuMicros(fedExec);
    double federatesBefore = cpuMicros(federates);
    String[] words = read(leader, WorkloadDriver.ENDED, plan).split(" ", -1);
    return new Figures(
        floor,
        stepFloor,
        plan.count() / Double.parseDouble(words[0]),
        Double.parseDouble(words[1]),
        Double.parseDouble(words[2]),
        (cpuMicros(fedExec) - fedExecBefore) / plan.count(),
        (cpuMicros(federates) - federatesBefore) / plan.count(),
        daemon.traffic());
  }

  private static String read(Process leader, String mark, Case plan) throws IOException {
    return ChildProcess.readAfter(leader, mark)
        .orElseThrow(() -> new IOException("a federate of " + plan + " has failed"));
  }

  /** NaN where the system does not tell. */
  private static double cpuMicros(List<ProcessHandle> processes) {
    return processes.stream()
        .mapToDouble(
            process ->
                process
                    .info()
                    .totalCpuDuration()
                    .map(cpu -> cpu.toNanos() / 1e3)
                    .orElse(Double.NaN))
        .sum();
  }
}
