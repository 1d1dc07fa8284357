package org.tactusrti.federationtests.containers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactusrti.examples.e02bufproc.BufProc;
import org.tactusrti.federationtests.containers.StationOutput.Span;
import org.tactusrti.federationtests.fixture.Certificate;
import org.tactusrti.federationtests.fixture.Checkout;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.testsupport.Prerequisites;
import org.testcontainers.DockerClientFactory;

class ContainersTest {
  private static final List<String> CREW = List.of("ann", "bob", "cat");
  private static final String ALL = "meet=ann,bob,cat";
  private static final Span WHOLE = new Span(0, 100);

  private static Image image;

  private ContainerNetwork site;

  /** Not before all, where a skip would be reported without its reason. */
  @BeforeEach
  void openSite(@TempDir Path scratch) throws Exception {
    Prerequisites.require(
        DockerClientFactory.instance().isDockerAvailable(),
        "no container engine answers; start Docker, or set DOCKER_HOST");
    if (image == null) {
      image = Image.build(scratch);
    }
    site = new ContainerNetwork(image);
  }

  @AfterEach
  void closeSite() {
    if (site != null) {
      site.close();
    }
  }

  @AfterAll
  static void removeImage() {
    if (image != null) {
      image.close();
    }
  }

  @Test
  void reliableMessagesArriveOnceAndBestEffortOnesByUdp() {
    site.daemon();

    assertTrafficFlows();
  }

  @Test
  void bufProcGivesTheTraceOfTheLocalRun() throws Exception {
    List<String> run = List.of("run", BufProc.class.getName(), "--set=jobs=200", "--seed=7");
    site.daemon();
    List<Host> federates = new ArrayList<>();
    List<String> placed = with(run, "--placement=BufProc.placement");
    // The file shows that the image's user can write to its working folder.
    Host eos = site.tactus("EOS", with(placed, "--federate=EOS", "--trace=trace.csv"));
    for (String name : List.of("DEVS", "CSIM", "Synchronizer")) {
      federates.add(site.tactus(name, with(placed, "--federate=" + name)));
    }

    List<String> local;
    List<String> jar = List.of("-jar", Checkout.commandJar().toString());
    try (Jvm alone = Jvm.start(Map.of(), with(jar, run.toArray(String[]::new)))) {
      local = results(alone.finish());
    }
    assertThat(local).anyMatch(line -> line.matches("TRANSD.jobs +200"));
    assertThat(local).anyMatch(line -> line.startsWith("Trace SHA-256: "));
    assertThat(results(eos.finish(0))).isEqualTo(local);
    federates.forEach(federate -> federate.finish(0));
  }

  @Test
  void aLateJoinerTakesPartFromTheOthersTime() {
    site.daemon();
    String[] orders = {"meet=ann,bob", "until=50", ALL, "until=100"};
    List<Host> early = List.of(site.station("ann", orders), site.station("bob", orders));
    early.forEach(station -> station.await("granted 50"));

    StationOutput late = site.station("cat", ALL, "until=100").logbook();

    assertThat(late.joinedAt()).isEqualTo(50);
    Map<String, Span> spans = Map.of("ann", WHOLE, "bob", WHOLE, "cat", new Span(50, 100));
    late.assertInStepWith(spans);
    early.forEach(station -> station.logbook().assertInStepWith(spans));
  }

  @Test
  void theOthersGoOnWhenAContainerIsKilled() {
    // So only the closed connection can tell.
    site.daemon("--no-eviction");
    List<Host> crew = crewHeldBackByCat();

    crew.get(2).kill();

    assertWentOnWithoutCat(crew);
  }

  @Test
  void aContainerCutOffTheNetworkIsEvictedAndTheOthersGoOn() {
    Host daemon = site.daemon("--silence-timeout=5");
    List<Host> crew = crewHeldBackByCat();

    crew.get(2).disconnect();

    assertWentOnWithoutCat(crew);
    assertThat(daemon.output()).containsPattern("cat.*silent for 5");
    assertThat(crew.get(2).finish(0)).anyMatch(line -> line.startsWith("lost "));
  }

  @Test
  void withTlsAndATokenOnlyThoseWhoHaveBothGetIn(@TempDir Path folder) throws Exception {
    Certificate certificate = Certificate.make(folder, ContainerNetwork.RTI);
    site.put("/etc/tactus/cert.pem", Files.readString(certificate.file()))
        .put("/etc/tactus/key.pem", Files.readString(certificate.key()))
        .set("TACTUS_RTI", ContainerNetwork.RTI + ";tlsTrust=/etc/tactus/cert.pem")
        .daemon("--tls-cert=/etc/tactus/cert.pem", "--tls-key=/etc/tactus/key.pem");

    assertTrafficFlows();

    Host inClear = site.set("TACTUS_RTI", ContainerNetwork.RTI).tactus("clear", List.of("ping"));
    Host stranger =
        site.set("TACTUS_RTI", ContainerNetwork.RTI + ";tlsTrust=/etc/tactus/cert.pem")
            .set("TACTUS_TOKEN", UUID.randomUUID().toString())
            .tactus("stranger", List.of("ping"));
    assertThat(inClear.finish(1)).anyMatch(line -> line.contains("TLS"));
    assertThat(stranger.finish(1)).anyMatch(line -> line.contains("token"));
  }

  @Test
  void theDaemonIsNotRootAndIsHealthyOnlyIfItAnswers() throws Exception {
    Host daemon = site.set("TACTUS_RTI", "").daemon();

    assertThat(daemon.user()).matches("[1-9]\\d*:[1-9]\\d*");
    assertThat(daemon.checkHealth(Map.of())).isZero();
    assertThat(daemon.checkHealth(Map.of("TACTUS_RTI", "localhost:8990"))).isOne();
  }

  @Test
  void theDaemonDoesNotStartWithoutAToken() {
    Host daemon = site.set("TACTUS_TOKEN", "").tactus(ContainerNetwork.RTI, image.command());

    assertThat(daemon.finish(2)).anyMatch(line -> line.contains("--allow-anyone"));
  }

  private void assertTrafficFlows() {
    List<Host> crew = CREW.stream().map(name -> site.station(name, ALL, "until=100")).toList();
    for (Host station : crew) {
      StationOutput logbook = station.logbook();
      logbook.assertInStepWith(Map.of("ann", WHOLE, "bob", WHOLE, "cat", WHOLE));
      logbook.assertBeaconsCameByUdp();
      assertThat(logbook.datagrams()).as("of 200 sent to it").isGreaterThan(150);
    }
  }

  private List<Host> crewHeldBackByCat() {
    List<Host> crew =
        List.of(
            site.station("ann", ALL, "until=100"),
            site.station("bob", ALL, "until=100"),
            site.station("cat", ALL, "until=50", "hold"));
    crew.forEach(station -> station.await("granted 50"));
    crew.forEach(station -> assertThat(station.output()).doesNotContain("granted 51"));
    return crew;
  }

  private static void assertWentOnWithoutCat(List<Host> crew) {
    for (Host survivor : crew.subList(0, 2)) {
      StationOutput logbook = survivor.logbook();
      logbook.assertInStepWith(Map.of("ann", WHOLE, "bob", WHOLE, "cat", new Span(0, 50)));
      assertThat(logbook.lines()).contains("removed cat");
    }
  }

  /** The models' results and the trace's hash. */
  private static List<String> results(List<String> output) {
    return output.stream().filter(line -> line.matches("([A-Z]+\\.|Trace ).*")).toList();
  }

  private static List<String> with(List<String> first, String... more) {
    return Stream.concat(first.stream(), Stream.of(more)).toList();
  }
}
