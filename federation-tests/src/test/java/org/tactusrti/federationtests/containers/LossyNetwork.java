package org.tactusrti.federationtests.containers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tactusrti.testsupport.Prerequisites;

/**
 * Network namespaces in a star, each of which drops every fifth UDP datagram that reaches it. All
 * links and rules lie within the namespaces, and are removed with them.
 */
final class LossyNetwork {
  static final String HUB = "hub";
  static final String HUB_ADDRESS = "192.0.2.1";

  /** On input, since a drop on output is an error that the sender sees. */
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

  private final String prefix = "tactus-" + UUID.randomUUID() + "-";
  private final List<String> hosts = new ArrayList<>();

  /** Makes the hub, or skips the test where that is not allowed. */
  void open() throws IOException, InterruptedException {
    try {
      run(List.of("nft", "--version"));
      make(HUB);
    } catch (IOException e) {
      Prerequisites.require(
          false, "this needs Linux, root, iproute2 and nftables: " + e.getMessage());
    }
    ip(HUB, "link add name star type bridge");
    ip(HUB, "address add " + HUB_ADDRESS + "/24 dev star");
    ip(HUB, "link set star up");
  }

  /** Adds a host, with a link to the hub. */
  void attach(String host) throws IOException, InterruptedException {
    make(host);
    String port = "port" + hosts.size();
    ip(HUB, "link add name " + port + " type veth peer name cable netns " + prefix + host);
    ip(HUB, "link set " + port + " master star up");
    ip(host, "address add 192.0.2." + hosts.size() + "/24 dev cable");
    ip(host, "link set cable up");
  }

  private void make(String host) throws IOException, InterruptedException {
    run(List.of("ip", "netns", "add", prefix + host));
    hosts.add(host);
    ip(host, "link set lo up");
    run(on(host, List.of("nft", RULES)));
  }

  /** The command line that runs a command on a host. */
  List<String> on(String host, List<String> command) {
    return Stream.concat(Stream.of("ip", "netns", "exec", prefix + host), command.stream())
        .toList();
  }

  /** How many datagrams a host has {@code seen}, or {@code dropped} of those. */
  long count(String host, String counter) throws IOException, InterruptedException {
    String listing = run(on(host, List.of("nft", "list", "counter", "ip", "loss", counter)));
    Matcher packets = Pattern.compile("packets (\\d+)").matcher(listing);
    assertThat(packets.find()).as(listing).isTrue();
    return Long.parseLong(packets.group(1));
  }

  private void ip(String host, String arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("ip", "-netns", prefix + host));
    command.addAll(List.of(arguments.split(" ", -1)));
    run(command);
  }

  private static String run(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = String.join("\n", process.inputReader().lines().toList());
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed: " + output);
    }
    return output;
  }

  void remove() throws IOException, InterruptedException {
    for (String host : hosts) {
      run(List.of("ip", "netns", "delete", prefix + host));
    }
  }
}
