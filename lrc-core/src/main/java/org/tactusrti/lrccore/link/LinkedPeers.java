package org.tactusrti.lrccore.link;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.routing.LongMap;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.PeerTransport;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.LinkStep;

/** The peers of one federate, and its ways to them and to the FedExec. */
final class LinkedPeers {
  final PeerTransport transport;
  final Link fedExec;
  final List<LinkedPeer> all = new ArrayList<>();
  private final LongMap<LinkedPeer> byNumber = new LongMap<>();

  /** This federate's own peer number, which it learns with its first link. */
  int self;

  LinkedPeers(PeerTransport transport, Link fedExec) {
    this.transport = transport;
    this.fedExec = fedExec;
  }

  /** Null for a federate that has left, or that has never been a peer. */
  @Nullable LinkedPeer find(int number) {
    return byNumber.get(number);
  }

  /** The peer that the FedExec has named, which is entered if it is new. */
  LinkedPeer named(int number) {
    LinkedPeer peer = byNumber.get(number);
    if (peer == null) {
      peer = new LinkedPeer(number);
      byNumber.put(number, peer);
      all.add(peer);
    }
    return peer;
  }

  void remove(LinkedPeer peer) {
    byNumber.remove(peer.number);
    all.remove(peer);
  }

  void tellFedExec(LinkStep.Builder step) {
    fedExec.send(Frame.newBuilder().setLink(step));
  }
}
