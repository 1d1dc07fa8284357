package org.tactusrti.wire.net;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundBuffer;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.channel.IoEvent;
import io.netty.channel.IoRegistration;
import io.netty.channel.nio.NioIoEvent;
import io.netty.channel.nio.NioIoOps;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.ssl.SslHandler;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * A TCP channel with a shortcut. Once it is taken, bytes move between the socket and two standing
 * buffers, past Netty's pipeline and allocator, and any thread may write without waking the loop.
 * Netty keeps all that is rare: connecting, watching a full socket, errors and closing. With TLS
 * only writes take the shortcut.
 */
final class DirectChannel extends NioSocketChannel {
  /** Shared by the channels of one loop. The loop reads into one; the other is the writer's. */
  record Buffers(ByteBuffer in, ByteBuffer out) {
    private static final int BYTES = 64 << 10;

    Buffers() {
      this(ByteBuffer.allocateDirect(BYTES), ByteBuffer.allocateDirect(BYTES));
    }
  }

  /** Accepts connections as direct channels. */
  static final class Acceptor extends NioServerSocketChannel {
    @Override
    protected int doReadMessages(List<Object> accepted) throws IOException {
      java.nio.channels.SocketChannel socket = javaChannel().accept();
      if (socket == null) {
        return 0;
      }
      accepted.add(new DirectChannel(this, socket));
      return 1;
    }
  }

  private record Shortcut(ByteBuffer in, Consumer<ByteBuffer> reader) {}

  private volatile @Nullable Shortcut shortcut;

  /** Whether a write has failed. Only the event loop uses it. */
  private boolean broken;

  private final SocketWriter writer = new SocketWriter(javaChannel());

  DirectChannel() {}

  private DirectChannel(Channel parent, java.nio.channels.SocketChannel socket) {
    super(parent, socket);
  }

  /** From now on, what arrives goes to {@code reader}, which must take it all. */
  void readInto(ByteBuffer in, Consumer<ByteBuffer> reader) {
    shortcut = new Shortcut(in, reader);
  }

  /** The shortcut for writes. Call it once, on the event loop, when any TLS handshake is over. */
  SocketWriter directWriter() {
    SslHandler tls = pipeline().get(SslHandler.class);
    if (tls != null) {
      writer.encryptWith(tls.engine());
      pipeline().addFirst(new TlsRecords());
    }
    return writer;
  }

  /** Has the event loop write what the writer has kept, and completes when that has gone. */
  ChannelFuture drain() {
    // A write from the first handler's place passes through no handler. A closed channel has none.
    ChannelHandlerContext first = pipeline().firstContext();
    return (first == null ? this : first).writeAndFlush(Unpooled.EMPTY_BUFFER);
  }

  @Override
  protected void doWrite(ChannelOutboundBuffer pending) throws Exception {
    if (broken) {
      return;
    }
    try {
      if (writer.drain()) {
        super.doWrite(pending);
      } else {
        writer.requireNoFailure();
        incompleteWrite(true);
      }
    } catch (IOException e) {
      if (e instanceof SSLException || eventLoop().isShuttingDown()) {
        throw e;
      }
      broken = true;
      // Not at once: this may be inside a read.
      eventLoop().execute(() -> readRestAndClose(e));
    }
  }

  /**
   * A write can find the other end gone while its last frames are still in the socket. They include
   * its reason for leaving, so they are read before the failure is reported.
   */
  private void readRestAndClose(IOException writeFailure) {
    try {
      ByteBuffer bytes = ByteBuffer.allocate(Buffers.BYTES);
      while (javaChannel().read(bytes.clear()) > 0) {
        synchronized (writer) {
          pipeline().fireChannelRead(Unpooled.copiedBuffer(bytes.flip()));
        }
      }
    } catch (IOException e) {
      writeFailure.addSuppressed(e);
    }
    pipeline().fireExceptionCaught(writeFailure);
    unsafe().close(voidPromise());
  }

  /** Keeps the records that TLS sends by itself, such as new keys, in order with the writer's. */
  private final class TlsRecords extends ChannelOutboundHandlerAdapter {
    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
      ByteBuf records = (ByteBuf) message;
      try {
        writer.writeUnchanged(records.nioBuffer());
      } finally {
        records.release();
      }
      var unused = context.write(Unpooled.EMPTY_BUFFER, promise);
    }
  }

  /** Says whether that left nothing for Netty to see, such as the end of the stream. */
  private boolean readDirectly(Shortcut to) {
    try {
      int count = javaChannel().read(to.in().clear());
      if (count > 0) {
        to.reader().accept(to.in().flip());
      }
      return count >= 0;
    } catch (IOException | RuntimeException | Error e) {
      // As the pipeline would have it: a frame too large for the heap ends only its own link.
      pipeline().fireExceptionCaught(e);
      return false;
    }
  }

  @Override
  protected AbstractNioUnsafe newUnsafe() {
    return new NioByteUnsafe() {
      @Override
      public void handle(IoRegistration registration, IoEvent event) {
        Shortcut to = shortcut;
        if (to == null) {
          // Reading can make TLS write a record, which no later one may overtake.
          synchronized (writer) {
            super.handle(registration, event);
          }
        } else if (!((NioIoEvent) event).ops().equals(NioIoOps.READ) || !readDirectly(to)) {
          super.handle(registration, event);
        }
      }
    };
  }
}
