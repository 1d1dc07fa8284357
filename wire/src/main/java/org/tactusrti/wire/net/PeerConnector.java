package org.tactusrti.wire.net;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.LinkBatch;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.PeerTransport;
import org.tactusrti.wire.ProtobufPacket;
import org.tactusrti.wire.proto.LinkOffer;
import org.tactusrti.wire.proto.LinkTerms;

/** A {@link Client}'s way to other federates. It is loaded only by one that asks for it. */
final class PeerConnector implements PeerTransport {
  private final Client client;
  private final Coalescer coalescer;

  /** What sends the batches that the next flush takes along. */
  private @Nullable Runnable unsentBatches;

  private @Nullable PeerCertificate certificate;

  PeerConnector(Client client, Coalescer coalescer) {
    this.client = client;
    this.coalescer = coalescer;
  }

  @Override
  public Attempt listen(LinkTerms terms, Link fedExec, PeerReceiver receiver) {
    PeerAttempt attempt = new PeerAttempt(client, terms, fedExec, receiver);
    if (isForbidden(attempt)) {
      return attempt.started(LinkOffer.getDefaultInstance());
    }
    LinkOffer.Builder offer = LinkOffer.newBuilder();
    try {
      offer.setSharedMemory(SharedMemoryListener.start(attempt, client.rings()));
    } catch (IOException e) {
      attempt.note(SharedMemoryHandshake.failure(e));
    }
    try {
      if (terms.getNetwork()) {
        offer.setTcp(TcpPeerListener.start(attempt, this));
      }
    } catch (IOException e) {
      attempt.note(TcpPeerHandshake.failure(Handshake.cause(e)));
    }
    return attempt.started(offer.build());
  }

  @Override
  public Attempt dial(LinkTerms terms, Link fedExec, PeerReceiver receiver) {
    PeerAttempt attempt = new PeerAttempt(client, terms, fedExec, receiver);
    if (isForbidden(attempt)) {
      return attempt.started(LinkOffer.getDefaultInstance());
    }
    try {
      SharedMemoryDialer.start(attempt, client.rings());
    } catch (IOException e) {
      attempt.note(SharedMemoryHandshake.failure(e));
    }
    if (terms.getNetwork()) {
      attempt.fallback = () -> TcpPeerDialer.start(attempt);
    }
    return attempt.started(LinkOffer.getDefaultInstance());
  }

  /**
   * A policy that lets a federate reach its FedExec need not allow the files and sockets of a link.
   * A denial could come at any step, on any thread, so none is tried.
   */
  @SuppressWarnings("removal")
  private static boolean isForbidden(PeerAttempt attempt) {
    boolean forbidden = System.getSecurityManager() != null;
    if (forbidden) {
      attempt.note("a federate under a security manager makes no direct links");
    }
    return forbidden;
  }

  /** What this federate shows in TLS. Making it takes a while, so all its links share one. */
  PeerCertificate certificate() throws IOException {
    if (certificate == null) {
      certificate = new PeerCertificate();
    }
    return certificate;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void batched(DataMessage message, Runnable send) {
    if (unsentBatches != send) {
      sendBatches();
      unsentBatches = send;
    }
    coalescer.batched(message);
  }

  /** A flush is about to begin. */
  void sendBatches() {
    Runnable send = unsentBatches;
    if (send != null) {
      unsentBatches = null;
      send.run();
    }
  }

  /**
   * A connection has been given a packet. The coalescer learns the federate's habits from its
   * messages, so it does not hear of the batches that carry them, or of link steps.
   */
  void queued(Packet packet) {
    if (packet instanceof LinkBatch) {
      coalescer.unwrittenBytes += Session.HEADER_BYTES;
    } else if (packet instanceof ProtobufPacket protobuf && protobuf.frame().hasLink()) {
      coalescer.unwrittenBytes += Session.HEADER_BYTES + packet.size();
      coalescer.due |= !protobuf.frame().getLink().hasReport();
    } else {
      coalescer.queued(packet);
    }
  }

  @Override
  public long leaseClock() {
    return coalescer.readAhead();
  }
}
