package org.tactusrti.benchmarks.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Hosts round a bridge, each a network namespace with a link of limited rate. The namespaces have
 * no names. Each is held by a process that ends when its standard input does, so all are removed
 * however this JVM ends, and nothing outside them is changed.
 */
final class StarNetwork implements AutoCloseable {
  /** One namespace, and its address. */
  record NetworkHost(Process holder, String address) {
    /** Makes a command run on this host. */
    ProcessBuilder enter(ProcessBuilder command) {
      List<String> nsenter = List.of("nsenter", "--target", Long.toString(holder.pid()), "--net");
      return command.command(Stream.concat(nsenter.stream(), command.command().stream()).toList());
    }

    private void run(String command) throws IOException, InterruptedException {
      Process process =
          enter(new ProcessBuilder(command.split(" ", -1))).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      if (process.waitFor() != 0) {
        throw new IOException("\"" + command + "\" failed: " + output);
      }
    }

    /** Limits what leaves by a device. The bucket holds 10 ms, and the queue 50 ms. */
    private void limit(String device, int kbit) throws IOException, InterruptedException {
      long burst = Math.max(16_384, kbit * 10L / Byte.SIZE);
      run(
          "tc qdisc add dev %s root tbf rate %skbit burst %s latency 50ms"
              .formatted(device, kbit, burst));
    }
  }

  private final List<NetworkHost> hosts = new ArrayList<>();

  /** Adds a host, whose link carries this many kbit/s each way. */
  NetworkHost attach(int kbit) throws IOException, InterruptedException {
    try {
      NetworkHost bridge = hosts.isEmpty() ? makeBridge() : hosts.get(0);
      String port = "port" + hosts.size();
      NetworkHost host = makeNamespace();
      bridge.run(
          "ip link add name " + port + " type veth peer name cable netns " + host.holder().pid());
      bridge.run("ip link set " + port + " master star up");
      bridge.limit(port, kbit);
      host.run("ip link set lo up");
      host.run("ip address add " + host.address() + "/24 dev cable");
      host.run("ip link set cable up");
      host.limit("cable", kbit);
      return host;
    } catch (IOException e) {
      throw new IOException(
          "cannot make the network, which needs Linux, root, unshare, nsenter, ip and tc: "
              + e.getMessage(),
          e);
    }
  }

  private NetworkHost makeBridge() throws IOException, InterruptedException {
    NetworkHost bridge = makeNamespace();
    bridge.run("ip link add name star type bridge");
    bridge.run("ip link set star up");
    return bridge;
  }

  private NetworkHost makeNamespace() throws IOException {
    // Until the holder has spoken, it may still be in this JVM's namespace.
    Process holder =
        new ProcessBuilder("unshare", "--net", "sh", "-c", "echo made; exec cat")
            .redirectErrorStream(true)
            .start();
    String line = holder.inputReader(UTF_8).readLine();
    if (!"made".equals(line)) {
      holder.destroyForcibly();
      throw new IOException(line == null ? "unshare has ended" : line);
    }
    NetworkHost host = new NetworkHost(holder, "192.0.2." + hosts.size());
    hosts.add(host);
    return host;
  }

  @Override
  public void close() {
    hosts.forEach(host -> host.holder().destroyForcibly().onExit().join());
  }
}
