package org.tactusrti.wire.net;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Packet;

/**
 * A best-effort frame on UDP.
 *
 * @param fence how many of the connection's frames it must not overtake
 * @param packet null in a probe, which only finds out whether UDP gets through
 */
record Datagram(int fence, @Nullable Packet packet) {
  /** Fits an Ethernet frame, with room for a tunnel's headers. */
  static final int MAX_BYTES = 1400;

  static final Datagram PROBE = new Datagram(0, null);

  static boolean fits(Packet packet) {
    return Seal.OVERHEAD_BYTES + Integer.BYTES + packet.size() <= MAX_BYTES;
  }

  static Bootstrap bootstrap(EventLoop loop, BiConsumer<byte[], InetSocketAddress> arrived) {
    return new Bootstrap()
        .group(loop)
        .channelFactory((io.netty.channel.ChannelFactory<Channel>) NioDatagramChannel::new)
        .option(ChannelOption.SO_RCVBUF, 4 << 20)
        .option(ChannelOption.WRITE_BUFFER_WATER_MARK, new WriteBufferWaterMark(1 << 20, 4 << 20))
        .option(
            ChannelOption.RECVBUF_ALLOCATOR,
            new FixedRecvByteBufAllocator(MAX_BYTES).maxMessagesPerRead(1024))
        .handler(new Reader(arrived));
  }

  void send(Seal seal, Channel channel, InetSocketAddress to) {
    byte[] frame = packet == null ? new byte[0] : packet.bytes();
    byte[] body =
        ByteBuffer.allocate(Integer.BYTES + frame.length).putInt(fence).put(frame).array();
    var unused =
        channel.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(seal.close(body)), to));
  }

  /**
   * Null for all but a datagram of the seal's other end. Nothing is parsed before that is known.
   */
  static @Nullable Datagram open(Seal seal, byte[] wrapped) {
    byte[] body = seal.open(wrapped);
    if (body == null || body.length < Integer.BYTES) {
      return null;
    }
    try {
      return body.length == Integer.BYTES
          ? PROBE
          : new Datagram(
              ByteBuffer.wrap(body).getInt(),
              Packet.parse(Arrays.copyOfRange(body, Integer.BYTES, body.length)));
    } catch (IOException malformed) {
      return null;
    }
  }

  private static final class Reader extends SimpleChannelInboundHandler<DatagramPacket> {
    private final BiConsumer<byte[], InetSocketAddress> arrived;

    Reader(BiConsumer<byte[], InetSocketAddress> arrived) {
      this.arrived = arrived;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, DatagramPacket datagram) {
      arrived.accept(ByteBufUtil.getBytes(datagram.content()), datagram.sender());
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
      // Anyone can send a datagram, and any may be lost: a bad one ends nothing.
    }
  }
}
