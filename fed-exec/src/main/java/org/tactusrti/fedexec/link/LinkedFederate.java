package org.tactusrti.fedexec.link;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.scope.RouteHolder;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.ProtobufPacket;
import org.tactusrti.wire.TimeSignal;
import org.tactusrti.wire.proto.Empty;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.LinkReport;
import org.tactusrti.wire.proto.LinkStep;
import org.tactusrti.wire.proto.Permits;
import org.tactusrti.wire.proto.Revocation;

/** A member of a federation that allows direct links. It outlasts a restore. */
public final class LinkedFederate implements RouteHolder {
  /** The member's connection. */
  public interface Channel {
    void send(LinkStep step);
  }

  final int peer;

  /** False if its settings decline links. Batches can still be relayed to it. */
  final boolean takesLinks;

  private final Channel channel;

  Member member;
  int epoch;
  boolean left;

  /** Its way to each federate with which it has been paired, by that one's peer number. */
  final Map<Integer, LinkDirection> outgoing = new LinkedHashMap<>();

  /** Whether it has ever been paired, and so may know of batches between others. */
  boolean paired;

  /** The ways to it on which a batch has been reported that it has not been told to expect. */
  private final Set<LinkDirection> unexpected = new LinkedHashSet<>();

  private boolean hasUnexpected;

  /** The interaction classes whose routes it holds. */
  final BitSet leasedClasses = new BitSet();

  /** How many leases it has been given, and how many of those are known to have run out. */
  long leases;

  long expiredLeases;

  /** How many revocations it has been sent, been asked to confirm, and confirmed. */
  long revocations;

  long revocationsAsked;
  long revocationsHeard;

  LinkedFederate(int peer, Channel channel, Member member, int epoch, boolean takesLinks) {
    this.takesLinks = takesLinks;
    this.peer = peer;
    this.channel = channel;
    this.member = member;
    this.epoch = epoch;
  }

  /** What carries its messages to another member. */
  public LinkKind kindTo(@Nullable LinkedFederate other) {
    LinkDirection way = other == null ? null : outgoing.get(other.peer);
    return way == null ? LinkKind.HUB : way.pair.kind;
  }

  /** The names of the peers that have reported a later batch to it than the one it has accepted. */
  public Set<String> sendersAheadOf(List<LinkReport.Sent> accepted) {
    Set<String> senders = new LinkedHashSet<>();
    for (LinkReport.Sent last : accepted) {
      LinkDirection way = outgoing.get(last.getFrom());
      if (way != null && requireNonNull(way.to.outgoing.get(peer)).lastReported > last.getBatch()) {
        senders.add(way.to.member.name);
      }
    }
    return senders;
  }

  void send(LinkStep.Builder step) {
    if (!left) {
      channel.send(step.build());
    }
  }

  void reported(LinkDirection way) {
    unexpected.add(way);
    hasUnexpected = true;
  }

  /**
   * Makes the federate wait for the batches that a frame may follow from. Flow control follows from
   * none, and a control signal of TIME does not wait for what the GALT algorithm counts.
   */
  public void beforeSending(Packet packet) {
    if (!hasUnexpected) {
      return;
    }
    if (packet instanceof TimeSignal signal && !signal.isWithData()) {
      for (LinkDirection way : unexpected) {
        way.expect(way.lastUncounted);
      }
    } else if (packet.isFence() || !(packet instanceof ProtobufPacket)) {
      expectAllBut(null);
    }
  }

  void expectAllBut(@Nullable LinkDirection exempt) {
    for (LinkDirection way : unexpected) {
      if (!way.equals(exempt)) {
        way.expect(way.lastReported);
      }
    }
    unexpected.retainAll(exempt == null ? Set.of() : Set.of(exempt));
    hasUnexpected = !unexpected.isEmpty();
  }

  @Override
  public void revoke(long object) {
    revoke(Revocation.newBuilder().setObject(object));
  }

  void revokeClass(int interactionClass) {
    leasedClasses.clear(interactionClass);
    revoke(Revocation.newBuilder().setInteractionClass(interactionClass));
  }

  /**
   * Has it ask again for all its routes, as it must when it can reach other federates than before.
   */
  void revokeAll() {
    if (leases > 0) {
      leasedClasses.clear();
      revoke(Revocation.newBuilder().setAll(Empty.getDefaultInstance()));
    }
  }

  private void revoke(Revocation.Builder routes) {
    revocations++;
    send(LinkStep.newBuilder().setRevocation(routes));
  }

  @Override
  public void ownsOnly(long object, BitSet owned) {
    for (LinkDirection way : outgoing.values()) {
      restrict(way, object, owned);
    }
  }

  @Override
  public void reachesOnly(long object, int receiver, BitSet attributes) {
    for (LinkDirection way : outgoing.values()) {
      if (way.to.member.handle == receiver) {
        restrict(way, object, attributes);
      }
    }
  }

  /** Narrows a permit, but not for the batches that are known to have been sent already. */
  private static void restrict(LinkDirection way, long object, BitSet attributes) {
    if (way.permitted) {
      way.expect(way.lastReported);
      way.permit(Permits.newBuilder().addObjects(object).addAllOwned(Bits.list(attributes)));
    }
  }
}
