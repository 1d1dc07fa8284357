package org.tactusrti.wire.net;

import java.io.IOException;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.ProtobufPacket;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Frame;

/**
 * The receiving half of a {@link Connection}. It reads the stream, hands the receiver each frame,
 * and reports the loss of the link.
 *
 * <p>Credit slows a sender, so that no control message is held back. Reading pauses only while the
 * process is out of memory for messages.
 */
final class ConnectionReader extends Poller.Handler {
  /** For the owner's list of receivers that are to settle. */
  @Nullable ConnectionReader nextUnsettled;

  volatile boolean paused;

  private final Connection connection;
  private final ConnectionOwner owner;
  private final ByteStream stream;
  private final FrameInput input;
  private final SilenceDetector silence = new SilenceDetector();
  private @Nullable Receiver receiver;
  private @Nullable Receiver unsettled;
  private boolean settleDue;
  private @Nullable String failure;
  private boolean stopped;
  private boolean inputEnded;
  private boolean unreadable;
  private int fencesReceived;
  private volatile boolean checkDue;

  ConnectionReader(
      Connection connection, ConnectionOwner owner, ByteStream stream, FrameInput input) {
    this.connection = connection;
    this.owner = owner;
    this.stream = stream;
    this.input = input;
  }

  /** Takes the bytes that came in the same read as the end of the handshake. */
  void startWith(byte[] unread) {
    input.decoder.feed(unread, unread.length);
    signal();
  }

  void deliverTo(Receiver first) {
    receiver = stopped ? null : first;
  }

  /** Has {@link #ready} called soon. Any thread may call. */
  void signal() {
    owner.poller.signal(this);
  }

  /** Has the other end's silence checked after the next read. Any thread may call. */
  void requestCheck() {
    checkDue = true;
    signal();
  }

  /** Has the next turn report the loss and hang up. */
  void fail(String reason) {
    if (failure == null) {
      failure = reason;
      signal();
    }
  }

  @Override
  void ready() {
    if (connection.streamClosed) {
      return;
    }
    if (!paused) {
      read();
    }
    deliver();
    if (!settleDue && receiver != null) {
      settleDue = true;
      unsettled = receiver;
      owner.settleLater(this);
    }
    if (failure != null
        || checkDue
        || paused
        || input.waiting
        || connection.stalled
        || connection.output.failure != null) {
      attendToTheUnusual();
    }
  }

  /** Reads once, and says whether anything came. */
  private boolean read() {
    try {
      int count = stream.read(owner.buffers);
      if (count > 0 && receiver != null) {
        silence.heard = true;
        input.decoder.feed(owner.buffers.input, count);
      } else if (count < 0) {
        inputEnded = true;
        fail(Connection.CLOSED);
      }
      return count > 0;
    } catch (IOException e) {
      inputEnded = true;
      fail(Handshake.cause(e));
      return false;
    }
  }

  /**
   * Hands the receiver what has arrived. A datagram goes as early as its fence allows, so that a
   * delete or an advance sent after it does not make it useless.
   */
  private void deliver() {
    try {
      if (connection.datagrams != null) {
        connection.datagrams.receive();
      }
      for (Packet packet; receiver != null && (packet = nextArrival()) != null; ) {
        if (!(packet instanceof ProtobufPacket protobuf
            && packet.isFence()
            && isForTheLink(protobuf.frame()))) {
          receiver.receive(packet);
          owner.received();
        }
      }
    } catch (RuntimeException e) {
      endLink(e);
    } catch (Throwable e) {
      receiverFailed(e);
    }
  }

  private @Nullable Packet nextArrival() {
    DatagramRoute datagrams = connection.datagrams;
    Packet packet = datagrams == null ? null : datagrams.poll(fencesReceived);
    if (packet != null) {
      return logged("by UDP from", packet);
    }
    try {
      packet = input.poll(failure != null);
    } catch (IOException | RuntimeException | Error e) {
      // Even a frame that is too large for the heap ends only its own link.
      dropInput();
      fail(Handshake.cause(e));
    }
    if (packet == null) {
      return null;
    } else if (packet.isFence()) {
      fencesReceived++;
    } else if (packet.isBestEffort()) {
      connection.bestEffortWentByTcp();
    }
    return owner.log == null ? packet : logged("from", packet);
  }

  /** Nothing after a frame that could not be read or handled is delivered. */
  private void dropInput() {
    unreadable = true;
    input.clear();
  }

  private Packet logged(String way, Packet packet) {
    if (owner.log != null) {
      owner.log.write(way, stream.peer(), packet);
    }
    return packet;
  }

  /** Acts on a frame if it concerns the link itself, and says whether it does. */
  private boolean isForTheLink(Frame frame) {
    if (frame.hasFarewell()) {
      failure = Text.brief(frame.getFarewell());
    } else if (frame.hasDatagramOffer()) {
      connection.acceptDatagrams(frame.getDatagramOffer());
    } else if (!frame.hasDatagramsArrive()) {
      return false;
    } else if (connection.datagrams != null) {
      connection.datagrams.confirm();
    }
    return true;
  }

  private void attendToTheUnusual() {
    if (connection.stalled || paused) {
      connection.flush();
    }
    IOException writeFailure = connection.output.failure;
    if (writeFailure != null && failure == null) {
      readRest(writeFailure);
    }
    pauseIfWaiting();
    if (checkDue) {
      checkDue = false;
      if (silence.check()) {
        fail("the connection was silent for " + Text.seconds(connection.limits().silence()));
      }
    }
    reportFailure();
    if (inputEnded || connection.hasLingeredEnough()) {
      connection.closeStream();
    }
  }

  /**
   * A write can find the other end gone while its last frames are still in the stream. They include
   * its reason for leaving, so they are read before the failure is reported.
   */
  private void readRest(IOException writeFailure) {
    fail(Handshake.cause(writeFailure));
    do {
      deliver();
    } while (receiver != null && !unreadable && !input.waiting && read());
  }

  private void pauseIfWaiting() {
    boolean waiting = receiver != null && failure == null && input.waiting;
    if (waiting || paused) {
      paused = waiting;
      connection.watch();
    }
    if (waiting) {
      owner.paused(this);
      // Its heartbeats are not read now, so it shows that it lives by reading.
      silence.heard |= connection.output.takeProgress() || !connection.stalled;
    }
  }

  /** Lets the receiver act on all that was delivered, the loss of this link included. */
  void settle() {
    Receiver due = unsettled;
    unsettled = null;
    settleDue = false;
    if (due != null) {
      try {
        due.settle();
      } catch (Throwable e) {
        receiverFailed(e);
        reportFailure();
      }
    }
  }

  private void reportFailure() {
    Receiver last = receiver;
    String reason = failure;
    if (reason != null && last != null) {
      connection.flush();
      connection.output.discard(false);
      connection.close(reason);
      try {
        last.lost(reason);
      } catch (Throwable e) {
        receiverFailed(e);
      }
    }
  }

  /** Delivers nothing more. What still arrives is read and dropped. */
  void stop() {
    stopped = true;
    receiver = null;
    paused = false;
    input.clear();
  }

  /** As {@link #stop}, and the receiver does not settle either. */
  void abandon() {
    unsettled = null;
    stop();
  }

  private void receiverFailed(Throwable fault) {
    if (!owner.failed(fault)) {
      endLink(fault);
    }
  }

  /** The thread serves other links too, so a frame that cannot be handled ends only its own. */
  void endLink(Throwable fault) {
    dropInput();
    String reason = Text.brief(fault.toString());
    fail("a frame could not be handled: " + reason);
    Logger log = LogManager.getLogger(Connection.class);
    log.error("could not handle a frame from {}: {}", stream.peer(), reason);
    log.log(fault instanceof Error ? Level.ERROR : Level.DEBUG, "the fault was here", fault);
  }
}
