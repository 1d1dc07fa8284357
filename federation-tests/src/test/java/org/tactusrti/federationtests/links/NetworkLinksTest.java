package org.tactusrti.federationtests.links;

import static hla.rti1516e.OrderType.RECEIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;
import static org.tactusrti.federationtests.fixture.NetworkNamespaces.HUB;
import static org.tactusrti.federationtests.fixture.NetworkNamespaces.HUB_ADDRESS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.federationtests.fixture.Certificate;
import org.tactusrti.federationtests.fixture.Checkout;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.NetworkNamespaces;
import org.tactusrti.rtiexec.JavaCommand;

/** A sender, a receiver and the daemon, each on a host of its own. All have a token. */
class NetworkLinksTest {
  private static final String SENDER = "sender";
  private static final String RECEIVER = "receiver";

  private final NetworkNamespaces network = new NetworkNamespaces();
  private final String token = UUID.randomUUID().toString();
  private final List<Jvm> processes = new ArrayList<>();
  private String settings = HUB_ADDRESS;

  @TempDir Path folder;

  @BeforeEach
  void makeHosts() throws Exception {
    network.open();
    network.attach(SENDER);
    network.attach(RECEIVER);
  }

  @AfterEach
  void removeAll() throws Exception {
    processes.forEach(Jvm::close);
    network.remove();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void directLinksAreTcpWithUdpForBestEffort(boolean tls) throws Exception {
    List<String> options = new ArrayList<>(List.of("--links=direct"));
    if (tls) {
      Certificate certificate = Certificate.make(folder, HUB_ADDRESS);
      options.addAll(List.of("--tls-cert=" + certificate.file(), "--tls-key=" + certificate.key()));
      settings += ";tlsTrust=" + certificate.file();
    }
    // TLS starts with a record of type 22, right after a TCP header with the timestamp option.
    filterBetweenFederates("tcp doff 8 @th,256,16 0x1603");
    ReportStream stream = stream(options.toArray(String[]::new));

    awaitInFrameLog(RECEIVER, "by UDP from /" + network.address(SENDER) + ":");
    assertCarriedByTcp();
    assertThat(matchedPackets() > 0).as("the link began with TLS").isEqualTo(tls);
    stream.finish();
  }

  @Test
  void byDefaultTheyStayOnTheHubAndSendEachOtherNothing() throws Exception {
    filterBetweenFederates("");
    ReportStream stream = stream();

    awaitAFailedAttempt();
    stream.awaitMoreReports();
    assertOnlyTheHubWasUsed();
    assertThat(matchedPackets()).isZero();
    stream.finish();
  }

  @Test
  void behindAFirewallTheyStayOnTheHubUntilItOpens() throws Exception {
    filterBetweenFederates("", "drop");
    ReportStream stream = stream("--links=direct");

    awaitAFailedAttempt();
    assertThat(matchedPackets()).isPositive();
    assertOnlyTheHubWasUsed();

    removeFilter();
    assertCarriedByTcp();
    stream.finish();
  }

  @ParameterizedTest
  @ValueSource(strings = {"reject with tcp reset", "drop"})
  void aLinkThatIsCutOrFallsSilentLosesAndDoublesNothing(String verdict) throws Exception {
    ReportStream stream = stream("--links=direct");
    awaitInFrameLog(RECEIVER, "batch number: ");
    assertCarriedByTcp();

    filterBetweenFederates("meta l4proto tcp", verdict);
    awaitAFailedAttempt();
    stream.awaitMoreReports();
    assertThat(matchedPackets()).isPositive();
    assertThat(status().kinds()).containsExactly("hub", "hub");
    stream.finish();
  }

  private ReportStream stream(String... options) throws Exception {
    List<String> daemon =
        tactus("rti-exec", "--listen=" + HUB_ADDRESS + ":8989", "--single-process");
    daemon.addAll(List.of(options));
    start(HUB, daemon).lineWith("listening on ");
    return new ReportStream(
            start(SENDER, ReportStream.arguments(StreamSender.class, settings, RECEIVE)),
            start(RECEIVER, ReportStream.arguments(StreamReceiver.class, settings, RECEIVE)))
        .start();
  }

  private static List<String> tactus(String... arguments) {
    List<String> all = new ArrayList<>(List.of("-jar", Checkout.commandJar().toString()));
    all.addAll(List.of(arguments));
    return all;
  }

  private Jvm start(String host, List<String> arguments) throws IOException {
    List<String> command = JavaCommand.plain();
    command.addAll(arguments);
    Map<String, String> environment = new HashMap<>(Map.of("TACTUS_TOKEN", token));
    if (!host.equals(HUB)) {
      environment.put("TACTUS_FRAME_LOG", folder.resolve(host).toString());
      environment.put("TACTUS_SHM_DIR", folder.toString());
    }
    Jvm process = Jvm.run(environment, network.on(host, command));
    processes.add(process);
    return process;
  }

  private LinkStatus status() throws Exception {
    return LinkStatus.parse(
        start(HUB, tactus("status", "--json", "--rti", settings)).lineWith("{\""));
  }

  private void assertCarriedByTcp() {
    eventually(
        () -> {
          LinkStatus status = status();
          assertThat(status.kinds()).containsExactly("tcp", "tcp");
          assertThat(status.bytes("tcp")).isPositive();
        });
  }

  private void assertOnlyTheHubWasUsed() throws Exception {
    LinkStatus status = status();
    assertThat(status.kinds()).containsExactly("hub", "hub");
    assertThat(status.bytes("hub")).isPositive();
    assertThat(status.bytes("tcp") + status.bytes("shared-memory")).isZero();
  }

  /** The state of a link has a reason only if it has failed or broken. */
  private void awaitAFailedAttempt() {
    Pattern failure = Pattern.compile("state \\{ attempt: \\d+ reason: ");
    eventually(
        () -> assertThat(failure.matcher(frameLog(SENDER) + frameLog(RECEIVER)).find()).isTrue());
  }

  private void awaitInFrameLog(String host, String text) {
    eventually(() -> assertThat(frameLog(host).contains(text)).as(text).isTrue());
  }

  private String frameLog(String host) throws IOException {
    return Files.readString(folder.resolve(host));
  }

  private void filterBetweenFederates(String match) throws Exception {
    filterBetweenFederates(match, "accept");
  }

  /** Has each federate's host count the matching packets of the other, and act on them. */
  private void filterBetweenFederates(String match, String verdict) throws Exception {
    for (String host : List.of(SENDER, RECEIVER)) {
      String other = network.address(host.equals(SENDER) ? RECEIVER : SENDER);
      network.nft(
          host,
          """
          table ip peers {
            counter matched {}
            chain input {
              type filter hook input priority 0
              ip saddr %s %s counter name matched %s
            }
          }
          """
              .formatted(other, match, verdict));
    }
  }

  private void removeFilter() throws Exception {
    network.nft(SENDER, "delete table ip peers");
    network.nft(RECEIVER, "delete table ip peers");
  }

  private long matchedPackets() throws Exception {
    return network.count(SENDER, "peers", "matched") + network.count(RECEIVER, "peers", "matched");
  }
}
