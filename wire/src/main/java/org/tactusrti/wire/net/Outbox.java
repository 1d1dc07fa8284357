package org.tactusrti.wire.net;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.WriteBufferWaterMark;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Empty;
import org.tactusrti.wire.proto.Frame;

/**
 * The frames on their way out of one channel. The channel is given no more than it is ready for;
 * the rest waits here, where all receivers of a frame share its bytes.
 *
 * <p>The waiting frames belong to the connection's owner. The channel and the frame that has begun
 * to go are shared with the thread that sends heartbeats, under this object's monitor.
 */
final class Outbox {
  private static final int SLICE_BYTES = 128 << 10;
  static final WriteBufferWaterMark WATER_MARK =
      new WriteBufferWaterMark(SLICE_BYTES, 2 * SLICE_BYTES);

  private static final byte[] HEARTBEAT =
      Packet.of(Frame.newBuilder().setHeartbeat(Empty.getDefaultInstance())).bytes();

  private record Shortcut(SocketWriter writer, ByteBuffer buffer) {}

  private final Channel channel;
  private final Runnable whenWritable;
  private final Deque<byte[]> waiting = new ArrayDeque<>();

  /** Those of the waiting frames that answer calls. */
  private final Deque<byte[]> replies = new ArrayDeque<>();

  /** How many slices Netty has yet to write. No direct write may overtake them. */
  private final AtomicInteger withNetty = new AtomicInteger();

  private volatile @Nullable Shortcut shortcut;

  /** The rest of a frame of which a part has gone. */
  private volatile @Nullable ByteBuffer begun;

  /** Whether Netty is watching a full socket, to say when it has room. */
  private volatile boolean watched;

  private long waitingBytes;
  private long replyBytes;
  private boolean stalled;
  private boolean closing;

  /** {@code whenWritable} runs on the event loop when direct writes that had stalled can go on. */
  Outbox(Channel channel, Runnable whenWritable) {
    this.channel = channel;
    this.whenWritable = whenWritable;
  }

  /** From now on, writes past Netty and through this buffer. */
  void writeThrough(SocketWriter writer, ByteBuffer buffer) {
    shortcut = new Shortcut(writer, buffer);
  }

  /** No more frames will be added. The event loop writes the rest, so it needs its own buffer. */
  synchronized void close() {
    closing = true;
    Shortcut direct = shortcut;
    if (direct != null) {
      writeThrough(direct.writer(), ByteBuffer.allocate(nextSliceBytes()));
    }
  }

  void add(byte[] frame, boolean reply) {
    waiting.add(frame);
    waitingBytes += Integer.BYTES + frame.length;
    if (reply) {
      replies.add(frame);
      replyBytes += frame.length;
    }
  }

  /** Writes all that the channel is ready for. */
  synchronized void flush() {
    Shortcut direct = shortcut;
    if (direct == null) {
      flushThroughNetty();
    } else if (withNetty.get() > 0) {
      stalled = !isEmpty();
    } else {
      do {
        flushDirectly(direct);
      } while (stalled && !watch());
    }
  }

  private void flushDirectly(Shortcut direct) {
    boolean room = !stalled || direct.writer().drain();
    while (room && !isEmpty()) {
      room = direct.writer().write(fill(direct.buffer().clear()).flip());
    }
    stalled = !room;
  }

  /** Has Netty watch the full socket. Returns false if that found room in it at once. */
  private boolean watch() {
    if (!watched) {
      watched = true;
      whenWritten(((DirectChannel) channel).drain(), () -> watched = false);
    }
    return watched;
  }

  private void flushThroughNetty() {
    while (!isEmpty() && channel.isWritable()) {
      int size = nextSliceBytes();
      ByteBuf slice = channel.alloc().ioBuffer(size);
      slice.writerIndex(fill(slice.nioBuffer(0, size)).position());
      withNetty.incrementAndGet();
      whenWritten(channel.writeAndFlush(slice), withNetty::decrementAndGet);
    }
    stalled = !isEmpty();
  }

  private int nextSliceBytes() {
    return (int) Math.min(SLICE_BYTES, waitingBytes());
  }

  private void whenWritten(ChannelFuture write, Runnable action) {
    var unused =
        write.addListener(
            written -> {
              if (written.isSuccess()) {
                action.run();
                if (shortcut != null) {
                  whenWritable.run();
                }
              } else if (channel.isRegistered()) {
                channel.pipeline().fireExceptionCaught(written.cause());
              }
            });
  }

  /**
   * Shows the other end that this process lives. Any thread may call it. In the middle of a frame
   * there is no place for a heartbeat, so more of that frame goes instead.
   */
  synchronized void sendHeartbeat() {
    Shortcut direct = shortcut;
    if (direct == null || closing || withNetty.get() > 0 || !direct.writer().drain()) {
      return;
    }
    ByteBuffer out = ByteBuffer.allocate(Integer.BYTES + HEARTBEAT.length);
    if (begun == null) {
      out.putInt(HEARTBEAT.length).put(HEARTBEAT);
    } else {
      continueFrame(out);
    }
    direct.writer().write(out.flip());
  }

  @SuppressWarnings("ReferenceEquality")
  private ByteBuffer fill(ByteBuffer out) {
    continueFrame(out);
    for (byte[] frame; out.remaining() >= Integer.BYTES && (frame = waiting.poll()) != null; ) {
      waitingBytes -= Integer.BYTES + frame.length;
      if (frame == replies.peek()) {
        replyBytes -= replies.remove().length;
      }
      out.putInt(frame.length);
      if (frame.length <= out.remaining()) {
        out.put(frame);
      } else {
        begun = ByteBuffer.wrap(frame);
        continueFrame(out);
      }
    }
    return out;
  }

  private void continueFrame(ByteBuffer out) {
    ByteBuffer rest = begun;
    if (rest != null) {
      int count = Math.min(rest.remaining(), out.remaining());
      out.put(rest.array(), rest.position(), count);
      if (!rest.position(rest.position() + count).hasRemaining()) {
        begun = null;
      }
    }
  }

  /** Forgets every frame that has not begun to go. */
  void discard() {
    waiting.clear();
    replies.clear();
    waitingBytes = 0;
    replyBytes = 0;
  }

  boolean isEmpty() {
    return waiting.isEmpty() && begun == null;
  }

  /** Whether the last flush found the channel full. */
  boolean isStalled() {
    return stalled;
  }

  long waitingBytes() {
    ByteBuffer rest = begun;
    return waitingBytes + (rest == null ? 0 : rest.remaining());
  }

  /** How much of that is in answer to calls. */
  long replyBytes() {
    return replyBytes;
  }
}
