package org.tactusrti.wire.net;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Empty;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Refusal;

/**
 * A link on one TCP channel, with UDP beside it once that is known to work.
 *
 * <p>It works in batches. The event loop collects what arrives, and its owner then calls {@link
 * #deliver}; what is sent collects until its owner calls {@link #flush}. Credit slows a sender, so
 * that no control message is held back. Only when its process is out of memory for messages does it
 * pause reading.
 */
final class Connection extends ChannelInboundHandlerAdapter implements Link {
  /** Told when a connection has something to deliver or to flush. */
  interface Owner {
    void arrived(Connection connection);

    void queued(Connection connection, Packet packet);

    /** It has frames that can wait a little; {@link #flushDeferred} is to follow. */
    default void deferred(Connection connection) {
      connection.flushDeferred();
    }

    /** Whether to decode this many more bytes as they arrive, rather than when they are due. */
    default boolean decodesAtOnce(int bytes) {
      return true;
    }

    /** A receiver has acted on a frame. */
    default void received() {}

    /** Frames wait for memory, so {@link #deliver} must be called again without further notice. */
    default void paused(Connection connection) {}

    /**
     * A receiver threw, and not because of what a frame held. Returns whether the owner has dealt
     * with that; if not, the receiver's link ends.
     */
    default boolean failed(Throwable fault) {
      return false;
    }
  }

  private static final int MAX_WAITING_DATAGRAMS = 4096;

  /** With this much unwritten, a federate's call waits. */
  private static final int CONGESTED_BYTES = 1 << 20;

  /** With this much, best-effort frames are dropped; with this much in replies, the caller is. */
  private static final int HOPELESS_BYTES = 8 << 20;

  /** With this much waiting, frames that could wait longer are written. */
  private static final int DEFERRED_BYTES = 32 << 10;

  /** How long a closed link goes on trying to write. */
  private static final Duration LINGER = Duration.ofSeconds(5);

  private final Channel channel;
  private final Pulse pulse = new Pulse();
  private Limits limits = Limits.DEFAULT;
  private Owner owner;
  private @Nullable Receiver receiver;
  private @Nullable Receiver unsettled;

  /** Once set, only the event loop touches the outbox. */
  private volatile boolean ended;

  private final Inflow inbound =
      new Inflow(
          new Inflow.Faults() {
            @Override
            public void fail(String reason) {
              Connection.this.fail(reason);
            }

            @Override
            public void refuse(int call, String reason) {
              send(Frames.refusal(Refusal.Reason.OTHER, reason).setCall(call));
            }
          });
  private boolean paused;
  private final Deque<Datagram> datagrams = new ArrayDeque<>();
  private @Nullable String failure;
  private int fencesReceived;

  private final Outbox outbox;
  private boolean flushWanted;
  private boolean deferred;
  private int fencesSent;
  private boolean ignored;

  private @Nullable Channel udp;
  private @Nullable InetSocketAddress udpPeer;
  private @Nullable Seal seal;
  private boolean udpWorks;

  Connection(Channel channel, Owner owner, Receiver receiver) {
    this.channel = channel;
    this.owner = owner;
    this.receiver = receiver;
    this.outbox = new Outbox(channel, this::writable);
    channel.config().setWriteBufferWaterMark(Outbox.WATER_MARK);
    channel.pipeline().addLast(this);
  }

  Channel channel() {
    return channel;
  }

  /** Gives the rest of the connection, after its handshake, to others. */
  void handOver(Owner newOwner, Receiver newReceiver) {
    owner = newOwner;
    receiver = newReceiver;
  }

  /** Ends the handshake: frames may be up to this long, and the other end must not fall silent. */
  void establish(Limits agreed, int frameBytes) {
    limits = agreed;
    inbound.allow(frameBytes);
    if (!agreed.silence().isZero()) {
      pulse.start(channel, agreed.silence(), () -> owner.arrived(this));
    }
  }

  /** Takes the channel's shortcuts and starts the heartbeats, after {@link #establish}. */
  void goDirect(DirectChannel.Buffers buffers, Heartbeats heartbeats) {
    if (ended || !(channel instanceof DirectChannel direct)) {
      return;
    }
    outbox.writeThrough(direct.directWriter(), buffers.out());
    if (!Tls.isOn(channel)) {
      direct.readInto(
          buffers.in(),
          bytes -> {
            take(bytes);
            heard();
          });
    }
    if (!limits.silence().isZero()) {
      heartbeats.start(channel, outbox, limits.silence());
    }
  }

  /** Charges what it holds in either direction, until its channel closes. */
  void chargeTo(MemoryBudget budget, QueuedOutput output) {
    inbound.chargeTo(budget);
    outbox.chargeTo(output);
    var unused = channel.closeFuture().addListener(closed -> release());
  }

  private void release() {
    outbox.abandon();
    if (ended) {
      inbound.close();
    }
  }

  @Override
  public boolean isPaused() {
    return paused;
  }

  @Override
  public Limits limits() {
    return limits;
  }

  void offerDatagrams(Channel udpChannel, InetSocketAddress peer, Seal datagramSeal) {
    udp = udpChannel;
    udpPeer = peer;
    seal = datagramSeal;
  }

  void probe() {
    if (!udpWorks) {
      send(Datagram.PROBE);
    }
  }

  /** A probe came back, so UDP works both ways. */
  void probeAnswered() {
    if (!udpWorks) {
      udpWorks = true;
      send(Frame.newBuilder().setDatagramsArrive(Empty.getDefaultInstance()));
    }
  }

  @Override
  public void send(Packet packet) {
    if (!ended) {
      add(packet);
      owner.queued(this, packet);
      flushWanted = true;
    }
  }

  @Override
  public void sendUnhurried(Packet packet) {
    if (ended || outbox.waitingBytes() + packet.size() >= DEFERRED_BYTES) {
      send(packet);
      return;
    }
    add(packet);
    if (!deferred) {
      deferred = true;
      owner.deferred(this);
    }
  }

  private void add(Packet packet) {
    boolean reply = packet.frame().getCall() != 0;
    ignored |= reply && outbox.replyBytes() > HOPELESS_BYTES;
    outbox.add(packet.encoded(), reply);
    fencesSent += packet.isFence() ? 1 : 0;
  }

  @Override
  public void sendBestEffort(Packet packet) {
    // Datagrams that the socket is not taking would pile up unbounded; TCP slows their sender.
    if (udpWorks && Datagram.fits(packet) && udp != null && udp.isWritable()) {
      send(new Datagram(fencesSent, packet));
    } else if (outbox.waitingBytes() < HOPELESS_BYTES) {
      send(packet);
    }
  }

  private void send(Datagram datagram) {
    if (!ended && udp != null && udpPeer != null && seal != null) {
      datagram.send(seal, udp, udpPeer);
    }
  }

  /** Whether its owner has heard of an earlier frame since the last flush. */
  boolean wantsFlush() {
    return flushWanted;
  }

  void flushDeferred() {
    deferred = false;
    flush();
  }

  void flush() {
    flushWanted = false;
    if (!ended) {
      outbox.flush();
    }
  }

  /** Whether the other end is so far behind that a sender should wait. */
  boolean isCongested() {
    return outbox.waitingBytes() > CONGESTED_BYTES && !ended && channel.isActive();
  }

  /** Whether the other end goes on calling without reading the answers. */
  boolean isIgnored() {
    return ignored;
  }

  boolean hasEnded() {
    return ended;
  }

  @Override
  public void close(String reason) {
    send(Frame.newBuilder().setFarewell(reason));
    close();
  }

  @Override
  public void close() {
    if (!ended) {
      flush();
      outbox.close();
      ended = true;
      receiver = null;
      if (channel.isActive() && !channel.eventLoop().isShuttingDown()) {
        channel.eventLoop().execute(this::linger);
      } else {
        var unused = channel.close();
      }
    }
  }

  private void linger() {
    finishWriting();
    if (channel.isOpen()) {
      Runnable hangUp =
          () -> {
            var unused = channel.close();
          };
      var deadline = channel.eventLoop().schedule(hangUp, LINGER.toMillis(), TimeUnit.MILLISECONDS);
      var unused = channel.closeFuture().addListener(closed -> deadline.cancel(false));
    }
  }

  private void finishWriting() {
    outbox.flush();
    if (outbox.isEmpty()) {
      var unused =
          channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(ChannelFutureListener.CLOSE);
    }
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    if (channel.isWritable()) {
      writable();
    }
  }

  private void writable() {
    if (ended) {
      // Not at once: this may be inside a write.
      channel.eventLoop().execute(this::finishWriting);
    } else {
      owner.arrived(this);
    }
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    ByteBuf bytes = (ByteBuf) message;
    try {
      take(bytes.nioBuffer());
    } finally {
      bytes.release();
    }
  }

  private void take(ByteBuffer bytes) {
    if (!ended) {
      inbound.take(bytes, owner.decodesAtOnce(bytes.remaining()));
    }
  }

  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    heard();
  }

  private void heard() {
    pulse.hear();
    owner.arrived(this);
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    fail("the connection closed");
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    fail(Tls.explain(cause));
  }

  /** Has the next {@link #deliver} report the loss and hang up. */
  void fail(String reason) {
    if (failure == null) {
      failure = reason;
      owner.arrived(this);
    }
  }

  void datagram(Datagram datagram) {
    Packet packet = datagram.packet();
    boolean bestEffort = packet != null && packet.frame().getMessage().getBestEffort();
    if (bestEffort && !paused && datagrams.size() < MAX_WAITING_DATAGRAMS) {
      datagrams.add(datagram);
      owner.arrived(this);
    }
  }

  /**
   * Hands the receiver what has arrived. A datagram goes as early as its fence allows, so that a
   * delete or an advance sent after it does not make it useless. {@link #settle} must follow.
   */
  void deliver() {
    try {
      for (Packet packet; receiver != null && (packet = nextArrival()) != null; ) {
        switch (packet.frame().getKindCase()) {
          case HEARTBEAT -> {}
          case DATAGRAMS_ARRIVE -> udpWorks = true;
          case FAREWELL -> failure = Text.brief(packet.frame().getFarewell());
          default -> {
            receiver.receive(packet);
            owner.received();
          }
        }
      }
    } catch (RuntimeException e) {
      endLink(e);
    } catch (Throwable e) {
      receiverFailed(e);
    }
    inbound.delivered();
    pauseIfWaiting();
    if (pulse.takeBeat() && pulse.hasStopped()) {
      fail("the connection was silent for " + Text.seconds(limits.silence()));
    }
    if (outbox.isStalled()) {
      flush();
    }
    // A second delivery after the loss must not cancel the settling that the first left due.
    unsettled = receiver == null ? unsettled : receiver;
    reportFailure();
    if (receiver == null) {
      inbound.close();
    }
  }

  private void pauseIfWaiting() {
    boolean waiting = receiver != null && failure == null && inbound.isWaiting();
    if (waiting != paused) {
      paused = waiting;
      channel.config().setAutoRead(!waiting);
    }
    if (waiting) {
      owner.paused(this);
      // Its heartbeats are not read now, so it shows that it lives by reading.
      if (outbox.isMoving()) {
        pulse.hear();
      }
    }
  }

  /** Lets the receiver act on all that was delivered, the loss of this link included. */
  void settle() {
    Receiver due = unsettled;
    unsettled = null;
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
      flush();
      outbox.discard();
      close(reason);
      try {
        last.lost(reason);
      } catch (Throwable e) {
        receiverFailed(e);
      }
    }
  }

  /** Forgets the receiver and all that waits in either direction, which frees their memory. */
  void abandon() {
    receiver = null;
    unsettled = null;
    inbound.close();
    datagrams.clear();
    outbox.discard();
  }

  private void receiverFailed(Throwable fault) {
    if (!owner.failed(fault)) {
      endLink(fault);
    }
  }

  /** The thread serves other links too, so a frame that cannot be handled ends only its own. */
  private void endLink(Throwable fault) {
    String reason = Text.brief(fault.toString());
    Logger log = LogManager.getLogger(Connection.class);
    log.error("could not handle a frame from {}: {}", channel.remoteAddress(), reason);
    log.log(fault instanceof Error ? Level.ERROR : Level.DEBUG, "the fault was here", fault);
    fail("a frame could not be handled: " + reason);
  }

  private @Nullable Packet nextArrival() {
    if (!datagrams.isEmpty() && datagrams.getFirst().fence() - fencesReceived <= 0) {
      return datagrams.remove().packet();
    }
    Packet packet = inbound.poll(failure != null);
    fencesReceived += packet != null && packet.isFence() ? 1 : 0;
    return packet;
  }
}
