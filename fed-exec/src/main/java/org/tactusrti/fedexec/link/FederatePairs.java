package org.tactusrti.fedexec.link;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.edge.check.FrameRules;
import org.tactusrti.fedexec.state.FederationConfig;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.LinkState;

/** Starts links between members, and hears what becomes of them. */
final class FederatePairs {
  /** A sender writes once to each receiver, so among very many the FedExec does it more cheaply. */
  static final int MOST_OF_ONE_FEDERATE = 64;

  /** A batch may name every link as a dependency, and must still fit a frame. */
  private static final int MOST = 1024;

  /**
   * The sender writes a copy for each receiver that it has no link to, where the FedExec needs one.
   */
  private static final int MOST_RELAYED = 2;

  private final FederationConfig config;
  private final boolean network;
  private int count;
  private int attempts;

  /** The random bytes from which the links' keys are derived. */
  @Nullable ByteString secret;

  FederatePairs(FederationConfig config, boolean network) {
    this.config = config;
    this.network = network;
  }

  /**
   * Whether the sender can send batches to all the receivers, and at least half of them by a link.
   * It starts the links that are missing.
   */
  boolean connect(LinkedFederate sender, List<LinkedFederate> receivers) {
    int missing = 0;
    int declining = 0;
    for (LinkedFederate receiver : receivers) {
      declining += receiver.takesLinks ? 0 : 1;
      if (!sender.outgoing.containsKey(receiver.peer)) {
        missing++;
        if (receiver.outgoing.size() >= MOST_OF_ONE_FEDERATE) {
          return false;
        }
      }
    }
    if (sender.outgoing.size() + missing > MOST_OF_ONE_FEDERATE
        || count + missing > MOST
        || !mayRelay(declining, receivers.size())) {
      return false;
    }
    count += missing;
    int linked = 0;
    int relayed = 0;
    for (LinkedFederate receiver : receivers) {
      LinkDirection way = sender.outgoing.get(receiver.peer);
      FederatePair pair = way == null ? new FederatePair(sender, receiver) : way.pair;
      if (pair.stage == FederatePair.Stage.UNLINKED && receiver.takesLinks) {
        pair.start(++attempts, key(), network);
      }
      linked += pair.stage == FederatePair.Stage.LINKED ? 1 : 0;
      relayed += pair.needsRelay() ? 1 : 0;
    }
    return linked + relayed == receivers.size() && mayRelay(relayed, receivers.size());
  }

  private static boolean mayRelay(int relayed, int receivers) {
    return relayed <= Math.min(MOST_RELAYED, receivers / 2);
  }

  private ByteString key() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(requireNonNull(secret, "no secret has been drawn").toByteArray());
      return ByteString.copyFrom(digest.digest(ByteBuffer.allocate(4).putInt(attempts).array()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Takes what one end says of the link. */
  void hear(LinkDirection fromReporter, LinkState state) {
    FederatePair pair = fromReporter.pair;
    LinkKind kind = state.getKind();
    FrameRules.require(
        kind != LinkKind.UNRECOGNIZED && (network || kind != LinkKind.TCP),
        "a link is of a kind that the daemon does not allow");
    if (!pair.isCurrent(state.getAttempt())) {
      return;
    }
    if (kind == LinkKind.HUB) {
      boolean worthALine = pair.stage == FederatePair.Stage.LINKED || pair.hasNeverFailed();
      if (worthALine) {
        log(
            fromReporter,
            "send through the FedExec: " + Text.oneLine(Text.brief(state.getReason())));
      }
      config.timer().accept(pair.failed(fromReporter), pair::allowNextAttempt);
    } else if (pair.stage == FederatePair.Stage.DIALLING) {
      log(fromReporter, kind == LinkKind.TCP ? "are linked by TCP" : "are linked by shared memory");
      pair.linked(kind);
    }
  }

  private void log(LinkDirection way, String news) {
    config.log(
        Text.quote(way.from.member.name) + " and " + Text.quote(way.to.member.name) + " " + news);
  }

  void left(LinkedFederate leaver) {
    for (LinkDirection way : leaver.outgoing.values()) {
      way.to.outgoing.remove(leaver.peer);
    }
    count -= leaver.outgoing.size();
    leaver.outgoing.clear();
  }
}
