package org.tactusrti.wire.net;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Frame;

/**
 * Cuts a TCP stream into packets. A stream that does not start with a frame gives one empty packet
 * and no more, so that the handshake refuses it like any other that is not a hello.
 */
final class FrameDecoder extends ByteToMessageDecoder {
  private boolean greeted;
  private boolean broken;

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> packets)
      throws IOException {
    try {
      for (Packet packet; !broken && (packet = next(in)) != null; greeted = true) {
        packets.add(packet);
      }
    } catch (IOException e) {
      broken = true;
      if (greeted) {
        throw e;
      }
      packets.add(Packet.of(Frame.newBuilder()));
    } finally {
      if (broken) {
        in.skipBytes(in.readableBytes());
      }
    }
  }

  private @Nullable Packet next(ByteBuf in) throws IOException {
    if (in.readableBytes() < Integer.BYTES) {
      return null;
    }
    int length = in.getInt(in.readerIndex());
    int limit = greeted ? Packet.MAX_BYTES : Handshake.MAX_BYTES;
    if (length < 0 || length > limit) {
      throw new IOException("a frame exceeds " + limit + " bytes");
    }
    if (in.readableBytes() - Integer.BYTES < length) {
      return null;
    }
    byte[] bytes = new byte[length];
    in.skipBytes(Integer.BYTES).readBytes(bytes);
    return Packet.parse(bytes);
  }
}
