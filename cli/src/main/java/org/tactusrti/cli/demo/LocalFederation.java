package org.tactusrti.cli.demo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.tactusrti.rtiexec.RtiExec;

/** A daemon in this JVM, on a free loopback port, and the federate processes that use it. */
public final class LocalFederation implements AutoCloseable {
  private final RtiExec daemon;
  private final List<String> jvmOptions;
  private final List<FederateProcess> running = new ArrayList<>();
  private final ExecutorService readers = Executors.newCachedThreadPool();
  private boolean closed;

  /**
   * Starts the daemon.
   *
   * @throws IllegalArgumentException if there is no such GALT algorithm
   */
  public LocalFederation(String galt) throws IOException {
    // A demo is over before the optimizing compiler would repay its cost.
    this(RtiExec.builder().galt(galt), List.of("-XX:TieredStopAtLevel=1"));
  }

  /**
   * Starts a daemon that hosts its FedExecs itself, so that a new one runs code that is already
   * compiled. The federates get the optimizing compiler, and a collector with no threads that would
   * compete with them for cores.
   */
  public static LocalFederation forBenchmark() throws IOException {
    return new LocalFederation(RtiExec.builder().singleProcess(true), List.of("-XX:+UseSerialGC"));
  }

  private LocalFederation(RtiExec.Builder options, List<String> jvmOptions) throws IOException {
    this.daemon = options.listen("localhost:0").start();
    this.jvmOptions = jvmOptions;
    Runtime.getRuntime().addShutdownHook(new Thread(this::close, "tactus-stop"));
  }

  /**
   * Runs the federates to their end.
   *
   * @throws IOException as soon as one fails
   */
  public Trace run(List<Demo.Federate> federates) throws IOException, InterruptedException {
    CompletionService<List<Trace.Entry>> reports = new ExecutorCompletionService<>(readers);
    for (Demo.Federate federate : federates) {
      start(federate, reports);
    }
    List<Trace.Entry> entries = new ArrayList<>();
    for (int ended = 0; ended < federates.size(); ended++) {
      try {
        entries.addAll(reports.take().get());
      } catch (ExecutionException e) {
        requireOpen();
        if (e.getCause() instanceof IOException failure) {
          throw failure;
        }
        throw new IllegalStateException(e);
      }
    }
    return new Trace(entries);
  }

  private synchronized void start(
      Demo.Federate federate, CompletionService<List<Trace.Entry>> reports) throws IOException {
    requireOpen();
    FederateProcess process = new FederateProcess(federate, daemon.address(), jvmOptions);
    running.add(process);
    var unused = reports.submit(process::follow);
  }

  /** How many processes took part in a demo: the federates, their FedExec and this one. */
  public synchronized int processes() {
    return running.size() + 2;
  }

  private synchronized void requireOpen() throws IOException {
    if (closed) {
      throw new IOException("stopped by a signal");
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      running.forEach(FederateProcess::kill);
      daemon.close();
      readers.shutdown();
    }
  }
}
