package org.tactusrti.benchmarks.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.tactusrti.benchmarks.ChildProcess;
import org.tactusrti.benchmarks.Jvm;
import org.tactusrti.benchmarks.Traffic;
import org.tactusrti.benchmarks.network.StarNetwork.NetworkHost;

/**
 * Four pairs of federates stream in one federation. Each federate and the daemon has a host of its
 * own, and the daemon's link has a tenth of the others' rate.
 *
 * @param mbit the rate of each federate's link, in Mbit/s
 * @param payload the bytes of each message's value
 */
public record PairStreams(int mbit, int payload, Duration warmUp, Duration length) {
  private static final int FEDERATES = 8;

  /** Starts each line that is for the benchmark, and not the JVM's own. */
  private static final String MARK = "pairs: ";

  /**
   * What the four receivers took together in the timed part of a run.
   *
   * @param mbit the payloads, in Mbit/s
   * @param cores how many the daemon and the federates kept busy
   * @param traffic of the whole run
   */
  public record Throughput(double perSecond, double mbit, double cores, Traffic traffic) {}

  /** How a child answers an order. */
  interface Answerer {
    String answer(String order) throws IOException;
  }

  private record Child(String name, Process process) {
    String hear() throws IOException {
      return ChildProcess.readAfter(process, MARK).orElseThrow(this::failure);
    }

    String ask(String order) throws IOException {
      try {
        process.getOutputStream().write((order + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
      } catch (IOException ended) {
        throw failure();
      }
      return hear();
    }

    IOException failure() {
      return new IOException(name + " has failed");
    }
  }

  /** In a child: says that it is ready, and answers each line until standard input ends. */
  static void answerOrders(String ready, Answerer answerer) throws IOException {
    BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    System.out.println(MARK + ready);
    for (String order; (order = orders.readLine()) != null; ) {
      System.out.println(MARK + answerer.answer(order));
    }
  }

  /** Makes a new network and new processes, with a daemon that has this mode of links. */
  public Throughput run(String links) throws IOException, InterruptedException {
    List<Child> children = new CopyOnWriteArrayList<>();
    // A child that is still starting would not notice that its standard input has ended.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> kill(children), "tactus-stop"));
    try (StarNetwork network = new StarNetwork()) {
      NetworkHost hub = network.attach(mbit * 100);
      children.add(start("the daemon", hub, PairDaemon.class, List.of(hub.address(), links)));
      String address = children.get(0).hear();
      for (int number = 0; number < FEDERATES; number++) {
        List<String> arguments =
            List.of(address, Integer.toString(number), Integer.toString(payload));
        children.add(
            start(
                "federate " + number, network.attach(mbit * 1000), PairFederate.class, arguments));
      }
      return measure(children);
    } finally {
      kill(children);
    }
  }

  /** The daemon goes first, since it would log the loss of each federate. */
  private static void kill(List<Child> children) {
    children.forEach(child -> child.process().destroyForcibly());
    children.forEach(child -> child.process().onExit().join());
  }

  private static Child start(String name, NetworkHost host, Class<?> main, List<String> arguments)
      throws IOException {
    // Nine optimizing compilers would take more processor time than the streams do.
    ProcessBuilder jvm =
        Jvm.of(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"), main, arguments);
    // The hosts share their files, through which they would find that they can share memory.
    jvm.environment().put("TACTUS_SHM_DIR", "/dev/null/none");
    return new Child(name, host.enter(jvm).start());
  }

  private Throughput measure(List<Child> children) throws IOException, InterruptedException {
    List<Child> federates = children.subList(1, children.size());
    for (Child federate : federates) {
      federate.hear();
    }
    askAll(federates, PairFederate.GO);
    Thread.sleep(warmUp.toMillis());
    long cpuBefore = cpuNanos(children);
    long before = received(askAll(federates, PairFederate.COUNT));
    long start = System.nanoTime();
    Thread.sleep(length.toMillis());
    long messages = received(askAll(federates, PairFederate.COUNT)) - before;
    double nanos = (double) (System.nanoTime() - start);
    double cores = (cpuNanos(children) - cpuBefore) / nanos;

    askAll(federates, PairFederate.STOP);
    long[] counts = askAll(federates, PairFederate.FINISH);
    for (int sender = 0; sender < FEDERATES; sender += 2) {
      if (counts[sender] != counts[sender + 1]) {
        throw new IOException(
            "federate %s sent %s messages, of which %s arrived"
                .formatted(sender, counts[sender], counts[sender + 1]));
      }
    }
    double perSecond = messages * 1e9 / nanos;
    return new Throughput(
        perSecond,
        perSecond * payload * Byte.SIZE / 1e6,
        cores,
        new Gson().fromJson(children.get(0).ask("traffic"), Traffic.class));
  }

  private static long[] askAll(List<Child> federates, String order) throws IOException {
    long[] counts = new long[FEDERATES];
    for (int i = 0; i < FEDERATES; i++) {
      counts[i] = Long.parseLong(federates.get(i).ask(order));
    }
    return counts;
  }

  private static long received(long[] counts) {
    long sum = 0;
    for (int receiver = 1; receiver < FEDERATES; receiver += 2) {
      sum += counts[receiver];
    }
    return sum;
  }

  private static long cpuNanos(List<Child> children) {
    return children.stream()
        .mapToLong(
            child -> child.process().info().totalCpuDuration().orElse(Duration.ZERO).toNanos())
        .sum();
  }
}
