package org.tactusrti.federationtests.containers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tactusrti.federationtests.fixture.Conditions.PATIENCE;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;
import static org.tactusrti.federationtests.fixture.NetworkNamespaces.HUB;
import static org.tactusrti.federationtests.fixture.NetworkNamespaces.HUB_ADDRESS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactusrti.federationtests.containers.StationOutput.Span;
import org.tactusrti.federationtests.fixture.Checkout;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.NetworkNamespaces;
import org.tactusrti.rtiexec.JavaCommand;

class UdpLossTest {
  private static final List<String> CREW = List.of("ann", "bob", "cat");
  private static final int STEPS = 500;

  /** Drops every fifth datagram. A drop on output would be an error that the sender sees. */
  private static final String RULES =
      """
      table ip loss {
        counter seen {}
        counter dropped {}
        chain input {
          type filter hook input priority 0
          meta l4proto udp counter name seen numgen inc mod 5 == 4 counter name dropped drop
        }
      }
      """;

  private final NetworkNamespaces network = new NetworkNamespaces();
  private final String token = UUID.randomUUID().toString();
  private final Map<String, Process> processes = new HashMap<>();

  @TempDir Path folder;

  @AfterEach
  void removeAll() throws Exception {
    processes.values().forEach(process -> process.destroyForcibly().onExit().join());
    network.remove();
  }

  @Test
  void withAFifthOfAllDatagramsLostTimeAdvancesAndReliableMessagesArriveOnce() throws Exception {
    network.open();
    network.nft(HUB, RULES);
    String jar = Checkout.commandJar().toString();
    start(HUB, "-jar", jar, "rti-exec", "--listen=" + HUB_ADDRESS + ":8989", "--single-process");
    eventually(() -> assertThat(output(HUB)).anyMatch(line -> line.startsWith("listening on ")));
    for (String name : CREW) {
      network.attach(name);
      network.nft(name, RULES);
      String program = Station.class.getName();
      start(name, "-cp", Jvm.classPath(), program, name, "meet=ann,bob,cat", "until=" + STEPS);
    }

    Span whole = new Span(0, STEPS);
    for (String name : CREW) {
      StationOutput logbook = new StationOutput(name, finish(name));
      logbook.assertInStepWith(Map.of("ann", whole, "bob", whole, "cat", whole));
      logbook.assertBeaconsCameByUdp();
      // A beacon meets the rule twice, so 64% of those from the two others are left.
      assertThat(logbook.datagrams() / (2.0 * STEPS)).isCloseTo(0.64, within(0.1));
      assertLostAFifth(name);
    }
    assertLostAFifth(HUB);
  }

  private void assertLostAFifth(String host) throws IOException, InterruptedException {
    long seen = network.count(host, "loss", "seen");
    assertThat(seen).as("datagrams to %s", host).isGreaterThan(STEPS);
    assertThat(network.count(host, "loss", "dropped")).isCloseTo(seen / 5, within(1L));
  }

  private void start(String host, String... arguments) throws IOException {
    List<String> command = JavaCommand.plain();
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(network.on(host, command));
    builder.environment().keySet().removeIf(variable -> variable.startsWith("TACTUS_"));
    builder.environment().putAll(Map.of("TACTUS_RTI", HUB_ADDRESS, "TACTUS_TOKEN", token));
    builder.redirectErrorStream(true).redirectOutput(folder.resolve(host).toFile());
    processes.put(host, builder.start());
  }

  private List<String> finish(String host) throws IOException, InterruptedException {
    Process process = processes.get(host);
    boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    List<String> output = output(host);
    assertThat(ended && process.exitValue() == 0).as("%s ended well: %s", host, output).isTrue();
    return output;
  }

  private List<String> output(String host) throws IOException {
    return Files.readAllLines(folder.resolve(host));
  }
}
