package org.tactusrti.wire.net;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.io.IOException;
import java.util.List;
import org.tactusrti.wire.Packet;

/** Cuts a TCP stream into packets. */
final class FrameDecoder extends ByteToMessageDecoder {
  private boolean greeted;

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> packets)
      throws IOException {
    while (in.readableBytes() >= Integer.BYTES) {
      int length = in.getInt(in.readerIndex());
      if (length < 0 || length > (greeted ? Packet.MAX_BYTES : Handshake.MAX_BYTES)) {
        in.skipBytes(in.readableBytes());
        throw new IOException(
            greeted
                ? "a frame exceeds " + Packet.MAX_BYTES + " bytes"
                : "the other end does not speak the Tactus protocol");
      }
      if (in.readableBytes() - Integer.BYTES < length) {
        return;
      }
      byte[] bytes = new byte[length];
      in.skipBytes(Integer.BYTES).readBytes(bytes);
      packets.add(Packet.parse(bytes));
      greeted = true;
    }
  }
}
