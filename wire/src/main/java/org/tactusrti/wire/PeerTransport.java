package org.tactusrti.wire;

import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.LinkOffer;
import org.tactusrti.wire.proto.LinkTerms;

/**
 * An LRC's way to other federates. The lock of its {@link Transport} guards it, and no method
 * waits.
 */
public interface PeerTransport {
  /**
   * What comes of an {@link Attempt}, and then comes in on its link. An attempt that fails is
   * {@link #lost} without having opened. None of these is called from within a call that starts or
   * cancels an attempt.
   */
  interface PeerReceiver extends Receiver {
    void opened(Link link, LinkKind kind);
  }

  /** One end's part in making a link. It fails by itself if the other end does not turn up. */
  interface Attempt {
    /** How the other end can connect. It is empty at the end that dials, and if there is no way. */
    LinkOffer offer();

    /** Gives up, unless the link has opened. The receiver then hears nothing more. */
    void cancel();
  }

  /**
   * Waits for the one federate that has the key in the terms.
   *
   * @param fedExec this federate's link to the FedExec, whose limits and security the new one
   *     shares
   */
  Attempt listen(LinkTerms terms, Link fedExec, PeerReceiver receiver);

  /** Connects to the offer in the terms: by shared memory if it can, or else over the network. */
  Attempt dial(LinkTerms terms, Link fedExec, PeerReceiver receiver);

  /**
   * A message has been put in a batch that has yet to be sent. The transport runs {@code send} once
   * before it next writes, which it does as soon as it would have if it had been given the message.
   */
  void batched(DataMessage message, Runnable send);

  /** The clock of leases, in nanoseconds. It runs at the rate of the FedExec's timers. */
  long leaseClock();
}
