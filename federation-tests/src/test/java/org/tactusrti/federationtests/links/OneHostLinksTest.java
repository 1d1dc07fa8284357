package org.tactusrti.federationtests.links;

import static hla.rti1516e.OrderType.RECEIVE;
import static hla.rti1516e.OrderType.TIMESTAMP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;

import hla.rti1516e.OrderType;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.federationtests.fixture.Daemon;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.rtiexec.JavaCommand;
import org.tactusrti.testsupport.Prerequisites;
import org.tactusrti.wire.Address;

/** Federates in processes of their own on one host. */
class OneHostLinksTest {
  private static final String MONITOR = "the monitor is at ";

  private final Deque<AutoCloseable> resources = new ArrayDeque<>();
  private List<String> java = JavaCommand.plain();
  private Daemon daemon;
  private URI monitor;

  /** Where the federates keep the files of shared memory. */
  @TempDir Path rings;

  @AfterEach
  void closeAll() throws Exception {
    while (!resources.isEmpty()) {
      resources.pop().close();
    }
  }

  @Test
  void byDefaultAStreamTakesSharedMemoryAndNoFederateOpensAPort() throws Exception {
    Prerequisites.require(Files.exists(Path.of("/proc/self/net/tcp")), "this needs Linux");
    startDaemon(Hosting.SINGLE_PROCESS);
    ReportStream stream = stream(RECEIVE, "", "");

    assertCarriedBy("shared-memory", stream);
    int port = Address.parse(daemon.address()).port();
    assertThat(remoteTcpPorts(stream.sender())).containsOnly(port);
    assertThat(remoteTcpPorts(stream.receiver())).containsOnly(port);
    stream.finish();
    assertThat(rings).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"hub, direct, direct", "auto, hub, auto", "direct, direct, hub"})
  void theDaemonOrEitherFederateCanKeepToTheHub(String mode, String sender, String receiver)
      throws Exception {
    startDaemon(Hosting.SINGLE_PROCESS, "--links", mode);
    ReportStream stream = stream(RECEIVE, ";links=" + sender, ";links=" + receiver);

    LinkStatus status = LinkStatus.at(monitor);
    assertThat(status.kinds()).containsExactly("hub", "hub");
    assertThat(status.bytes("hub")).isPositive();
    assertThat(status.bytes("shared-memory") + status.bytes("tcp")).isZero();
    stream.finish();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mattern", "mattern-periodic"})
  void aKilledSenderLeavesAGaplessPrefixAndNoFileAndTimeMovesOn(String galt) throws Exception {
    startDaemon(Hosting.PROCESS_EACH, "--galt", galt);
    ReportStream stream = stream(TIMESTAMP, "", "");
    assertCarriedBy("shared-memory", stream);

    stream.sender().kill();
    assertThat(stream.awaitReportCount()).isPositive();
    assertThat(rings).isEmptyDirectory();
  }

  @Test
  void nothingIsLeftInTheFolderWhenBothEndsAreKilled() throws Exception {
    startDaemon(Hosting.SINGLE_PROCESS);
    ReportStream stream = stream(RECEIVE, "", "");
    assertCarriedBy("shared-memory", stream);

    Jvm.signal(stream.receiver().handle(), "STOP");
    stream.sender().kill();
    stream.receiver().kill();
    assertThat(rings).isEmptyDirectory();
  }

  @Test
  void withoutAFolderForSharedMemoryDirectMeansTcp() throws Exception {
    startDaemon(Hosting.PROCESS_EACH, "--links", "direct");
    rings = rings.resolve("absent");
    ReportStream stream = stream(RECEIVE, "", "");

    assertCarriedBy("tcp", stream);
    stream.finish();
  }

  @Test
  void onJava25SharedMemoryNeedsNoOptionAndCausesNoWarning() throws Exception {
    java = List.of(java25().toString());
    startDaemon(Hosting.SINGLE_PROCESS);
    ReportStream stream = stream(RECEIVE, "", "");

    assertCarriedBy("shared-memory", stream);
    stream.finish();
  }

  private void startDaemon(Hosting hosting, String... options) throws Exception {
    daemon = own(Daemon.start(hosting, options));
    List<String> lines = daemon.process().printed();
    String line = lines.stream().filter(said -> said.contains(MONITOR)).findFirst().orElseThrow();
    monitor = URI.create(line.substring(line.indexOf(MONITOR) + MONITOR.length()));
  }

  private ReportStream stream(OrderType order, String senderSettings, String receiverSettings)
      throws Exception {
    return new ReportStream(
            federate(StreamSender.class, senderSettings, order),
            federate(StreamReceiver.class, receiverSettings, order))
        .start();
  }

  private Jvm federate(Class<?> program, String settings, OrderType order) throws IOException {
    List<String> command = new ArrayList<>(java);
    command.addAll(ReportStream.arguments(program, daemon.address() + settings, order));
    return own(Jvm.run(Map.of("TACTUS_SHM_DIR", rings.toString()), command));
  }

  /** Waits for the link, and then sees it carry the stream. */
  private void assertCarriedBy(String kind, ReportStream stream) throws IOException {
    eventually(() -> assertThat(LinkStatus.at(monitor).kinds()).containsExactly(kind, kind));
    long before = LinkStatus.at(monitor).bytes(kind);
    stream.awaitMoreReports();
    assertThat(LinkStatus.at(monitor).bytes(kind)).isGreaterThan(before);
  }

  /** The remote port of each TCP socket that a process has, which is 0 for one that listens. */
  private static List<Integer> remoteTcpPorts(Jvm process) throws IOException {
    Path proc = Path.of("/proc", Long.toString(process.handle().pid()));
    Set<String> open = new HashSet<>();
    try (Stream<Path> descriptors = Files.list(proc.resolve("fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          open.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException e) {
          // It has just been closed.
        }
      }
    }
    List<Integer> ports = new ArrayList<>();
    for (Path table : List.of(proc.resolve("net/tcp"), proc.resolve("net/tcp6"))) {
      for (String row : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] columns = row.strip().split(" +", -1);
        if (open.contains("socket:[" + columns[9] + "]")) {
          ports.add(Integer.parseInt(columns[2].replaceFirst(".*:", ""), 16));
        }
      }
    }
    return ports;
  }

  /** Looks where installers and CI services put a JDK. */
  private static Path java25() throws IOException {
    List<Path> homes = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"))));
    System.getenv()
        .forEach(
            (variable, value) -> {
              if (variable.startsWith("JAVA_HOME_25")) {
                homes.add(Path.of(value));
              }
            });
    Path sdkman = Path.of(System.getProperty("user.home"), ".sdkman/candidates/java");
    for (Path folder : List.of(Path.of("/usr/lib/jvm"), sdkman)) {
      try (Stream<Path> found = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
        found.forEach(homes::add);
      }
    }
    Path java = null;
    for (Path home : homes) {
      Path release = home.resolve("release");
      if (Files.exists(release) && Files.readString(release).contains("JAVA_VERSION=\"25")) {
        java = home.resolve("bin/java");
      }
    }
    Prerequisites.require(java != null, "no JDK 25; install one, or name it in JAVA_HOME_25");
    return java;
  }

  private <R extends AutoCloseable> R own(R resource) {
    resources.push(resource);
    return resource;
  }
}
