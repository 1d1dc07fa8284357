package org.tactusrti.fedexec.link;

import com.google.protobuf.ByteString;
import java.time.Duration;
import java.util.List;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.LinkState;
import org.tactusrti.wire.proto.LinkStep;
import org.tactusrti.wire.proto.LinkTerms;

/** Two members that have needed a link, and the state of that link. */
final class FederatePair {
  private static final Duration FIRST_BACK_OFF = Duration.ofSeconds(1);
  private static final Duration LONGEST_BACK_OFF = Duration.ofMinutes(1);

  enum Stage {
    UNLINKED,
    LISTENING,
    DIALLING,
    LINKED,
    BACKING_OFF
  }

  final LinkDirection forward;
  final LinkDirection backward;
  Stage stage = Stage.UNLINKED;
  LinkKind kind = LinkKind.HUB;
  private Duration backOff = FIRST_BACK_OFF;

  /** The latest attempt, and the direction from the federate that dials to the one that listens. */
  private LinkTerms terms = LinkTerms.getDefaultInstance();

  private LinkDirection dialled;

  /** The ends take turns to dial, since a firewall may let only one of them through. */
  FederatePair(LinkedFederate first, LinkedFederate second) {
    forward = new LinkDirection(this, first, second);
    backward = new LinkDirection(this, second, first);
    dialled = backward;
    for (LinkDirection way : directions()) {
      way.from.outgoing.put(way.to.peer, way);
      way.from.paired = true;
    }
  }

  List<LinkDirection> directions() {
    return List.of(forward, backward);
  }

  LinkDirection reverse(LinkDirection way) {
    return way.equals(forward) ? backward : forward;
  }

  void start(int attempt, ByteString key, boolean network) {
    stage = Stage.LISTENING;
    terms = LinkTerms.newBuilder().setAttempt(attempt).setKey(key).setNetwork(network).build();
    dialled = reverse(dialled);
    dialled.tell(LinkStep.newBuilder().setListen(terms.toBuilder().setSelf(dialled.to.peer)));
    for (LinkDirection way : directions()) {
      way.relayedBytes = 0;
    }
  }

  /** Whether a step of this attempt still matters. */
  boolean isCurrent(int attempt) {
    return attempt == terms.getAttempt() && stage != Stage.UNLINKED && stage != Stage.BACKING_OFF;
  }

  void offered(LinkedFederate by, LinkTerms offer) {
    if (isCurrent(offer.getAttempt()) && stage == Stage.LISTENING && by.equals(dialled.to)) {
      stage = Stage.DIALLING;
      reverse(dialled)
          .tell(
              LinkStep.newBuilder()
                  .setDial(
                      terms.toBuilder().setSelf(dialled.from.peer).setOffer(offer.getOffer())));
    }
  }

  void linked(LinkKind how) {
    stage = Stage.LINKED;
    kind = how;
    revokeRoutes();
  }

  /** Tells the other end to give the link up too, and returns how long to wait before the next. */
  Duration failed(LinkDirection fromReporter) {
    stage = Stage.BACKING_OFF;
    kind = LinkKind.HUB;
    fromReporter.tell(
        LinkStep.newBuilder().setState(LinkState.newBuilder().setAttempt(terms.getAttempt())));
    revokeRoutes();
    Duration delay = backOff;
    backOff = backOff.multipliedBy(2);
    backOff = backOff.compareTo(LONGEST_BACK_OFF) < 0 ? backOff : LONGEST_BACK_OFF;
    return delay;
  }

  /** Whether it has no link, and is not about to get its first. */
  boolean needsRelay() {
    return stage != Stage.LINKED
        && !(hasNeverFailed() && forward.from.takesLinks && forward.to.takesLinks);
  }

  boolean hasNeverFailed() {
    return backOff.equals(FIRST_BACK_OFF);
  }

  /** A sender that still needs the link will now ask for a route that starts the next attempt. */
  void allowNextAttempt() {
    stage = Stage.UNLINKED;
    if (!forward.from.left && !forward.to.left) {
      revokeRoutes();
    }
  }

  private void revokeRoutes() {
    forward.from.revokeAll();
    forward.to.revokeAll();
  }
}
