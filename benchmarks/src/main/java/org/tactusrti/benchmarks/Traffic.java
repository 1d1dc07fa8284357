package org.tactusrti.benchmarks;

import java.io.IOException;
import java.util.Locale;
import org.tactusrti.rtiexec.RtiExec;
import org.tactusrti.wire.proto.Situation;
import org.tactusrti.wire.proto.Situations;

/**
 * What has carried a federation's messages since it was created. Bytes count once for each
 * receiver.
 *
 * @param directLinks how many pairs of federates have a direct link now
 * @param transientGrants how many grants have waited for a message that was still on its way
 */
public record Traffic(
    long hubBytes, long sharedMemoryBytes, long tcpBytes, long directLinks, long transientGrants) {
  /** A FedExec on a crowded machine may miss the deadline of one request. */
  private static final int ATTEMPTS = 10;

  /** Asks a daemon that has one federation. */
  public static Traffic of(RtiExec daemon) throws IOException {
    Situations all = daemon.status().join();
    for (int asked = 1;
        all.getFederationsCount() != 1 || !all.getFederations(0).getAnswering();
        asked++) {
      if (asked == ATTEMPTS) {
        throw new IOException("the FedExec does not say what has carried the messages");
      }
      all = daemon.status().join();
    }
    Situation federation = all.getFederations(0);
    return new Traffic(
        federation.getHubBytes(),
        federation.getDirect().getSharedMemoryBytes(),
        federation.getDirect().getTcpBytes(),
        federation.getMembersList().stream().mapToLong(Situation.Member::getLinksCount).sum() / 2,
        federation.getDirect().getTransientGrants());
  }

  /** Each kind's share of the bytes, as in {@code hub 2 %, tcp 98 %}. */
  public String shares() {
    double all = (double) hubBytes + sharedMemoryBytes + tcpBytes;
    return all == 0
        ? "none"
        : (share("hub", hubBytes / all)
                + share("shared-memory", sharedMemoryBytes / all)
                + share("tcp", tcpBytes / all))
            .substring(", ".length());
  }

  private static String share(String kind, double share) {
    return share == 0 ? "" : String.format(Locale.ROOT, ", %s %.1f %%", kind, 100 * share);
  }
}
