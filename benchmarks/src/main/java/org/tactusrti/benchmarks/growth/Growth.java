package org.tactusrti.benchmarks.growth;

import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tactusrti.rtiexec.RtiExec;

/**
 * How one job's processor time grows when the job is ten times as large. The daemon, the FedExec
 * and the federates all run in this JVM, and use the in-process transport.
 *
 * @param callbacks how many callbacks were expected and checked in a run at the larger size
 */
public record Growth(String job, double smallMs, double largeMs, double ratio, long callbacks) {
  /** The larger size over the smaller. */
  public static final int FACTOR = 10;

  /** The least size at which every job has something to do. */
  public static final int LEAST_SIZE = 200;

  private static final List<BulkJob> JOBS =
      Stream.of(ObjectJobs.ALL, TimeJobs.ALL, RegionJobs.ALL, FederationJobs.ALL)
          .flatMap(List::stream)
          .toList();

  /** One thread plays all federates, so each must be able to queue all that a job sends it. */
  private static final int HEAP_BYTES_PER_UNIT = 16 << 10;

  /** At the smaller size a job takes only milliseconds, so a run there is the mean of several. */
  private static final int SMALL_REPEATS = 3;

  private static final int MAX_WAITING_MIB = 16 << 10;

  public static List<String> jobs() {
    return JOBS.stream().map(BulkJob::name).toList();
  }

  /** Measures the named jobs at {@code size} and ten times that, and reports each as it ends. */
  public static void measure(List<String> names, int size, int runs, Consumer<Growth> report)
      throws IOException, RTIexception {
    requireMeans(size);
    List<BulkJob> jobs = JOBS.stream().filter(job -> names.contains(job.name())).toList();
    Path saves = Files.createTempDirectory("tactus-growth");
    try (RtiExec daemon =
        RtiExec.builder()
            .listen("localhost:0")
            .singleProcess(true)
            .stall(Duration.ZERO)
            .eviction(false)
            .maxWaitingMib(MAX_WAITING_MIB)
            .saves(saves)
            .start()) {
      // Code that is not yet compiled would make the smaller size look costly, and hide any growth.
      for (int round = 0; round < runs; round++) {
        for (BulkJob job : jobs) {
          run(daemon, job, size);
        }
      }
      for (BulkJob job : jobs) {
        report.accept(measure(daemon, job, size, runs));
      }
    } finally {
      delete(saves);
    }
  }

  private static void requireMeans(int size) throws RTIinternalError {
    long heap = (long) FACTOR * size * HEAP_BYTES_PER_UNIT;
    if (Runtime.getRuntime().maxMemory() < heap) {
      throw new RTIinternalError(
          "size "
              + size
              + " needs a heap of "
              + (heap >> 20)
              + " MiB; choose a smaller size, or set -Xmx in JDK_JAVA_OPTIONS");
    }
    if (!ManagementFactory.getThreadMXBean().isThreadCpuTimeSupported()) {
      throw new RTIinternalError("this JVM cannot measure the processor time of a thread");
    }
  }

  private static Growth measure(RtiExec daemon, BulkJob job, int size, int runs)
      throws RTIexception {
    long callbacks = run(daemon, job, FACTOR * size).callbacks();
    // Late compilation and other processes only ever add time, so the least time is taken.
    double smallMs = Double.POSITIVE_INFINITY;
    double largeMs = Double.POSITIVE_INFINITY;
    for (int i = 0; i < runs; i++) {
      largeMs = Math.min(largeMs, run(daemon, job, FACTOR * size).cpuMillis());
      double sum = 0;
      for (int repeat = 0; repeat < SMALL_REPEATS; repeat++) {
        sum += run(daemon, job, size).cpuMillis();
      }
      smallMs = Math.min(smallMs, sum / SMALL_REPEATS);
    }
    return new Growth(job.name(), smallMs, largeMs, largeMs / smallMs, callbacks);
  }

  private static JobRun.Outcome run(RtiExec daemon, BulkJob job, int size) throws RTIinternalError {
    try {
      return JobRun.run(daemon.address(), job, size);
    } catch (RTIexception e) {
      throw new RTIinternalError(
          "the job " + job.name() + " failed at size " + size + ": " + e.getMessage(), e);
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
