package org.tactusrti.wire.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.PeerTransport;
import org.tactusrti.wire.PeerTransport.PeerReceiver;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.LinkOffer;
import org.tactusrti.wire.proto.LinkTerms;

/**
 * One end's part in linking two federates. It has one or more {@link Way}s. The first that opens
 * becomes the link, and the attempt fails when none is left or its time is up.
 */
final class PeerAttempt extends Poller.Handler implements PeerTransport.Attempt {
  /** A listener or a dialer of one kind. */
  interface Way {
    /** Releases all that it holds, except a stream that it has passed to {@link #open}. */
    void close();
  }

  static final Duration TIMEOUT = Duration.ofSeconds(5);

  /** It can be short whatever the daemon's is, since a broken link only means a fall-back. */
  static final Duration SILENCE = Duration.ofSeconds(5);

  final ConnectionOwner owner;
  final LinkTerms terms;
  final Link fedExec;

  /** What starts another way once all the present ones have failed. It runs at most once. */
  @Nullable Runnable fallback;

  private final PeerReceiver receiver;
  private final List<Way> ways = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private final long start = System.nanoTime();
  private LinkOffer offer = LinkOffer.getDefaultInstance();
  private boolean finished;

  PeerAttempt(ConnectionOwner owner, LinkTerms terms, Link fedExec, PeerReceiver receiver) {
    this.owner = owner;
    this.terms = terms;
    this.fedExec = fedExec;
    this.receiver = receiver;
  }

  void add(Way way) {
    ways.add(way);
  }

  /** Keeps the reason why a way could not start, for the receiver if no other opens. */
  void note(String failure) {
    failures.add(failure);
  }

  /** The first ways have been added. Even if there are none, the receiver hears in a later turn. */
  PeerAttempt started(LinkOffer made) {
    offer = made;
    owner.attempts.add(this);
    owner.heartbeats.signalRegularly(this, SilenceDetector.period(TIMEOUT));
    owner.poller.signal(this);
    return this;
  }

  /** Closes a way that has failed. */
  void failed(Way way, String failure) {
    if (ways.remove(way)) {
      way.close();
      note(failure);
      owner.poller.signal(this);
    }
  }

  /**
   * Makes the link, and closes every way. Only a handler may call this.
   *
   * @param unread what came after the handshake
   * @param unsent what is left to write of the handshake
   */
  void open(
      LinkKind kind, ByteStream stream, Connection.End end, byte[] unread, ByteBuffer unsent) {
    if (finished) {
      stream.close();
      return;
    }
    cancel();
    Limits limits = fedExec.limits().withSilence(SILENCE);
    int frameBytes = Math.max(limits.frameBytes(), Limits.DEFAULT.frameBytes());
    Connection link = new Connection(owner, stream, end, limits, frameBytes, null);
    link.toPeer = true;
    try {
      link.start(unread, unsent);
    } catch (IOException e) {
      link.closeStream();
      note(Handshake.cause(e));
      reportFailure();
      return;
    }
    link.reader.deliverTo(receiver);
    try {
      receiver.opened(link, kind);
    } catch (RuntimeException | Error e) {
      link.reader.endLink(e);
    }
  }

  @Override
  void ready() {
    Runnable next = fallback;
    if (!finished && ways.isEmpty() && next != null) {
      fallback = null;
      next.run();
    }
    boolean late = System.nanoTime() - start >= TIMEOUT.toNanos();
    if (!finished && (late || ways.isEmpty())) {
      if (!ways.isEmpty()) {
        note("the other federate did not answer in " + Text.seconds(TIMEOUT));
      }
      cancel();
      reportFailure();
    }
  }

  private void reportFailure() {
    try {
      receiver.lost(String.join("; ", failures));
      receiver.settle();
    } catch (RuntimeException | Error e) {
      LogManager.getLogger(Connection.class).error("could not handle the failure of a link", e);
    }
  }

  @Override
  public LinkOffer offer() {
    return offer;
  }

  @Override
  public void cancel() {
    finished = true;
    owner.attempts.remove(this);
    owner.heartbeats.stopSignalling(this);
    while (!ways.isEmpty()) {
      ways.remove(0).close();
    }
  }
}
