package org.tactusrti.benchmarks.growth;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One run of a job at one size, in a new federation with two members. */
final class JobRun {
  static final String FEDERATION = "growth";

  /**
   * What a run gave.
   *
   * @param callbacks how many callbacks the job expected, and got
   */
  record Outcome(double cpuMillis, long callbacks) {}

  final JobFederate sender;
  final JobFederate receiver;
  private final String address;
  private final List<JobFederate> federates = new ArrayList<>();
  private Map<Long, Long> startingTimes = Map.of();

  private JobRun(String address, String galt) throws RTIexception {
    this.address = address + ";galt=" + galt;
    sender = connect();
    sender.rti.createFederationExecution(
        FEDERATION, requireNonNull(JobRun.class.getResource("Growth.xml")));
    sender.join();
    receiver = connect().join();
  }

  /** Runs a job, and fails unless its federates got exactly the callbacks that it expected. */
  static Outcome run(String address, BulkJob job, int size) throws RTIexception {
    JobRun run = new JobRun(address, job.galt());
    job.script().run(run, size);
    run.catchUp();
    double cpuMillis = run.cpuNanosSinceStart() / 1e6;
    long callbacks = 0;
    for (JobFederate federate : run.federates) {
      callbacks += federate.verify();
    }
    if (callbacks == 0 || run.startingTimes.isEmpty()) {
      throw new RTIinternalError("it must start the clock, and expect a callback");
    }
    run.end();
    return new Outcome(cpuMillis, callbacks);
  }

  /** Another federate, which has not joined. */
  JobFederate connect() throws RTIexception {
    JobFederate federate = new JobFederate(address);
    federates.add(federate);
    return federate;
  }

  /** Returns once all that has been sent has reached its receivers' LRCs. It evokes nothing. */
  void catchUp() throws RTIexception {
    for (int round = 0; round < 2; round++) {
      for (JobFederate federate : federates) {
        federate.catchUp();
      }
    }
  }

  /** Ends the set-up, which is not measured. */
  void start() throws RTIexception {
    catchUp();
    startingTimes = cpuTimes();
  }

  private long cpuNanosSinceStart() {
    return cpuTimes().entrySet().stream()
        .mapToLong(time -> time.getValue() - startingTimes.getOrDefault(time.getKey(), 0L))
        .sum();
  }

  /** By thread. The JVM does not list those of its compiler and its garbage collector. */
  private static Map<Long, Long> cpuTimes() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Map<Long, Long> times = new HashMap<>();
    for (long thread : threads.getAllThreadIds()) {
      long nanos = threads.getThreadCpuTime(thread);
      if (nanos >= 0) {
        times.put(thread, nanos);
      }
    }
    return times;
  }

  /** The sender leaves last, so that its objects' removals go to nobody. */
  private void end() throws RTIexception {
    for (int i = federates.size() - 1; i >= 0; i--) {
      federates.get(i).resign();
    }
    sender.rti.destroyFederationExecution(FEDERATION);
    for (JobFederate federate : federates) {
      federate.rti.disconnect();
    }
  }
}
