package org.tactusrti.benchmarks.network;

import com.google.gson.Gson;
import java.io.IOException;
import org.tactusrti.benchmarks.ChildProcess;
import org.tactusrti.benchmarks.Traffic;
import org.tactusrti.rtiexec.RtiExec;

/** The main class of the daemon's host. It answers each order with its federation's traffic. */
final class PairDaemon {
  private PairDaemon() {}

  /** The arguments are the host's address and the mode of links. */
  public static void main(String[] args) {
    ChildProcess.runOrExit("the daemon", () -> serve(args[0], args[1]));
  }

  private static void serve(String host, String links) throws IOException {
    // Only the benchmark's own hosts can reach this address.
    RtiExec.Builder options = RtiExec.builder().listen(host + ":0").allowAnyone(true);
    try (RtiExec daemon = options.singleProcess(true).links(links).start()) {
      PairStreams.answerOrders(daemon.address(), order -> new Gson().toJson(Traffic.of(daemon)));
    }
  }
}
