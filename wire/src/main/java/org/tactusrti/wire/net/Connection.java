package org.tactusrti.wire.net;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.proto.Empty;
import org.tactusrti.wire.proto.Frame;

/**
 * A link on one TCP channel, with UDP beside it once that is known to work.
 *
 * <p>It works in batches. The event loop collects what arrives, and its owner then calls {@link
 * #deliver}; what is sent collects in one buffer until its owner calls {@link #flush}.
 */
final class Connection extends ChannelInboundHandlerAdapter implements Link {

  /** Told when a connection has something to deliver or to flush. */
  interface Owner {
    void arrived(Connection connection);

    void queued(Connection connection, Frame frame);
  }

  /** Above this a frame's bytes are handed to the channel as they are, shared by all receivers. */
  private static final int COPY_LIMIT = 8 << 10;

  private static final int MAX_WAITING_DATAGRAMS = 4096;

  private final Channel channel;
  private Owner owner;
  private @Nullable Receiver receiver;
  private @Nullable Receiver unsettled;
  private boolean ended;

  private final Deque<Packet> inbound = new ArrayDeque<>();
  private final Deque<Datagram> datagrams = new ArrayDeque<>();
  private @Nullable String failure;
  private int fencesReceived;

  private @Nullable ByteBuf outbound;
  private int unflushedBytes;
  private int fencesSent;

  private @Nullable Channel udp;
  private @Nullable InetSocketAddress udpPeer;
  private long token;
  private boolean udpWorks;

  Connection(Channel channel, Owner owner, Receiver receiver) {
    this.channel = channel;
    this.owner = owner;
    this.receiver = receiver;
    channel.pipeline().addLast(new FrameDecoder(), this);
  }

  Channel channel() {
    return channel;
  }

  /** Gives the rest of the connection, after its handshake, to others. */
  void handOver(Owner newOwner, Receiver newReceiver) {
    owner = newOwner;
    receiver = newReceiver;
  }

  void offerDatagrams(Channel udpChannel, InetSocketAddress peer, long datagramToken) {
    udp = udpChannel;
    udpPeer = peer;
    token = datagramToken;
  }

  void probe() {
    if (!udpWorks) {
      sendDatagram(null);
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
    if (ended) {
      return;
    }
    byte[] bytes = packet.bytes();
    if (outbound == null) {
      outbound = channel.alloc().ioBuffer(512);
    }
    outbound.writeInt(bytes.length);
    if (bytes.length <= COPY_LIMIT) {
      outbound.writeBytes(bytes);
    } else {
      writeOutbound();
      write(Unpooled.wrappedBuffer(bytes));
    }
    unflushedBytes += Integer.BYTES + bytes.length;
    fencesSent += packet.isFence() ? 1 : 0;
    owner.queued(this, packet.frame());
  }

  @Override
  public void sendBestEffort(Packet packet) {
    // Datagrams that the socket is not taking would pile up unbounded; TCP slows their sender.
    if (udpWorks && Datagram.fits(packet) && udp != null && udp.isWritable()) {
      sendDatagram(packet);
    } else {
      send(packet);
    }
  }

  private void sendDatagram(@Nullable Packet packet) {
    if (!ended && udp != null && udpPeer != null) {
      new Datagram(token, fencesSent, packet).send(udp, udpPeer);
    }
  }

  int unflushedBytes() {
    return unflushedBytes;
  }

  void flush() {
    if (unflushedBytes > 0) {
      unflushedBytes = 0;
      writeOutbound();
      channel.flush();
    }
  }

  private void writeOutbound() {
    if (outbound != null) {
      write(outbound);
      outbound = null;
    }
  }

  private void write(ByteBuf bytes) {
    var unused = channel.write(bytes, channel.voidPromise());
  }

  /** Whether the other end is so far behind that a sender should wait. */
  boolean isCongested() {
    return !ended && channel.isActive() && !channel.isWritable();
  }

  boolean hasEnded() {
    return ended;
  }

  @Override
  public void close() {
    if (!ended) {
      flush();
      ended = true;
      receiver = null;
      var unused =
          channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(ChannelFutureListener.CLOSE);
    }
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object packet) {
    inbound.add((Packet) packet);
  }

  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    owner.arrived(this);
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    fail("the connection closed");
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    fail(Handshake.cause(cause));
  }

  private void fail(String reason) {
    if (failure == null) {
      failure = reason;
      owner.arrived(this);
    }
    var unused = channel.close();
  }

  void datagram(Datagram datagram) {
    Packet packet = datagram.packet();
    boolean bestEffort = packet != null && packet.frame().getMessage().getBestEffort();
    if (bestEffort && datagrams.size() < MAX_WAITING_DATAGRAMS) {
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
        if (packet.frame().hasDatagramsArrive()) {
          udpWorks = true;
        } else {
          receiver.receive(packet);
        }
      }
    } catch (RuntimeException e) {
      receiverFailed(e);
    }
    inbound.clear();
    unsettled = receiver;
    reportFailure();
  }

  /** Lets the receiver act on all that was delivered, the loss of this link included. */
  void settle() {
    Receiver due = unsettled;
    unsettled = null;
    if (due != null) {
      try {
        due.settle();
      } catch (RuntimeException e) {
        receiverFailed(e);
        reportFailure();
      }
    }
  }

  private void reportFailure() {
    Receiver last = receiver;
    if (failure != null && last != null) {
      close();
      try {
        last.lost(failure);
      } catch (RuntimeException e) {
        receiverFailed(e);
      }
    }
  }

  /** The thread serves other links too, so a receiver's fault ends only its own. */
  private void receiverFailed(RuntimeException fault) {
    LogManager.getLogger(Connection.class)
        .error("could not handle a frame from {}", channel.remoteAddress(), fault);
    fail("a frame could not be handled: " + fault);
  }

  private @Nullable Packet nextArrival() {
    if (!datagrams.isEmpty() && datagrams.getFirst().fence() - fencesReceived <= 0) {
      return datagrams.remove().packet();
    }
    Packet packet = inbound.poll();
    fencesReceived += packet != null && packet.isFence() ? 1 : 0;
    return packet;
  }
}
