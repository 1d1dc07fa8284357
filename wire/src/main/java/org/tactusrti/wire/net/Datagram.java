package org.tactusrti.wire.net;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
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
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Packet;

/**
 * A best-effort frame on UDP.
 *
 * @param token names the connection that it belongs to
 * @param fence how many of the connection's frames it must not overtake
 * @param packet null in a probe, which only finds out whether UDP gets through
 */
record Datagram(long token, int fence, @Nullable Packet packet) {
  private static final int HEADER_BYTES = Long.BYTES + Integer.BYTES;

  /** Fits an Ethernet frame, with room for a tunnel's headers. */
  static final int MAX_BYTES = 1400;

  static boolean fits(Packet packet) {
    return HEADER_BYTES + packet.bytes().length <= MAX_BYTES;
  }

  static Bootstrap bootstrap(EventLoop loop, BiConsumer<Datagram, InetSocketAddress> arrived) {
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

  void send(Channel channel, InetSocketAddress to) {
    ByteBuf out = channel.alloc().ioBuffer().writeLong(token).writeInt(fence);
    if (packet != null) {
      out.writeBytes(packet.bytes());
    }
    var unused = channel.writeAndFlush(new DatagramPacket(out, to));
  }

  private static final class Reader extends SimpleChannelInboundHandler<DatagramPacket> {
    private final BiConsumer<Datagram, InetSocketAddress> arrived;

    Reader(BiConsumer<Datagram, InetSocketAddress> arrived) {
      this.arrived = arrived;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, DatagramPacket datagram)
        throws IOException {
      ByteBuf in = datagram.content();
      if (in.readableBytes() >= HEADER_BYTES) {
        arrived.accept(
            new Datagram(
                in.readLong(),
                in.readInt(),
                in.isReadable() ? Packet.parse(ByteBufUtil.getBytes(in)) : null),
            datagram.sender());
      }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
      // Anyone can send a datagram, and any may be lost: a bad one ends nothing.
    }
  }
}
