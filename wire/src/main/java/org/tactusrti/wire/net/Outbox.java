package org.tactusrti.wire.net;

import static java.util.Objects.requireNonNull;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.WriteBufferWaterMark;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.EncodedFrame;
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
  private final Deque<EncodedFrame> waiting = new ArrayDeque<>();

  /** Those of the waiting frames that answer calls. */
  private final Deque<EncodedFrame> replies = new ArrayDeque<>();

  /** How many slices Netty has yet to write. No direct write may overtake them. */
  private final AtomicInteger withNetty = new AtomicInteger();

  private volatile @Nullable Shortcut shortcut;

  /** The rest of a frame of which a part has gone. */
  private final Deque<ByteBuffer> begun = new ArrayDeque<>();

  private volatile int begunBytes;
  private @Nullable EncodedFrame begunFrame;

  /** Where frames are charged that a flush has left waiting, and the frames that are. */
  private @Nullable QueuedOutput account;

  private final Deque<EncodedFrame> charged = new ArrayDeque<>();
  private int addedSinceFlush;
  private boolean progressed;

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

  void chargeTo(QueuedOutput output) {
    account = output;
  }

  void add(EncodedFrame frame, boolean reply) {
    waiting.add(frame);
    addedSinceFlush++;
    waitingBytes += Integer.BYTES + frame.size();
    if (reply) {
      replies.add(frame);
      replyBytes += frame.size();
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
    if (account != null && !(isEmpty() && charged.isEmpty())) {
      charge(account);
    }
    addedSinceFlush = 0;
  }

  /** Releases the charged frames that have gone, and charges the new ones that have not. */
  private void charge(QueuedOutput output) {
    int left = waiting.size() + (begunFrame == null ? 0 : 1);
    int newlyLeft = Math.min(left, addedSinceFlush);
    while (charged.size() > left - newlyLeft) {
      output.release(charged.remove());
    }
    EncodedFrame[] fresh = new EncodedFrame[newlyLeft];
    Iterator<EncodedFrame> newest = waiting.descendingIterator();
    for (int i = newlyLeft - 1; i >= 0; i--) {
      fresh[i] = newest.hasNext() ? newest.next() : requireNonNull(begunFrame);
    }
    for (EncodedFrame frame : fresh) {
      charged.add(frame);
      output.hold(frame);
    }
    output.update();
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
    if (begun.isEmpty()) {
      out.putInt(HEARTBEAT.length).put(HEARTBEAT);
    } else {
      continueFrame(out);
    }
    direct.writer().write(out.flip());
  }

  @SuppressWarnings("ReferenceEquality")
  private ByteBuffer fill(ByteBuffer out) {
    progressed = true;
    continueFrame(out);
    for (EncodedFrame frame;
        out.remaining() >= Integer.BYTES && (frame = waiting.poll()) != null; ) {
      waitingBytes -= Integer.BYTES + frame.size();
      if (frame == replies.peek()) {
        replyBytes -= replies.remove().size();
      }
      out.putInt(frame.size());
      if (frame.size() <= out.remaining() && frame.size() == frame.head().length) {
        out.put(frame.head());
      } else {
        begun.add(ByteBuffer.wrap(frame.head()));
        frame.rest().forEach(part -> begun.add(part.duplicate()));
        begunFrame = frame;
        begunBytes = frame.size();
        continueFrame(out);
      }
    }
    return out;
  }

  private void continueFrame(ByteBuffer out) {
    if (begunFrame == null) {
      return;
    }
    int left = begunBytes;
    for (ByteBuffer part; out.hasRemaining() && (part = begun.peek()) != null; ) {
      int count = Math.min(part.remaining(), out.remaining());
      out.put(part.slice(part.position(), count));
      left -= count;
      if (!part.position(part.position() + count).hasRemaining()) {
        begun.remove();
      }
    }
    begunFrame = begun.isEmpty() ? null : begunFrame;
    begunBytes = left;
  }

  /** Forgets every frame that has not begun to go. */
  synchronized void discard() {
    waiting.clear();
    replies.clear();
    waitingBytes = 0;
    replyBytes = 0;
    if (account != null) {
      charged.forEach(account::release);
      charged.clear();
      addedSinceFlush = 1;
      charge(account);
    }
    addedSinceFlush = 0;
  }

  /** Forgets every frame, because the channel has closed. */
  synchronized void abandon() {
    begun.clear();
    begunFrame = null;
    begunBytes = 0;
    discard();
    account = null;
  }

  boolean isEmpty() {
    return waiting.isEmpty() && begunBytes == 0;
  }

  /** Whether the other end takes what it is sent, or has taken some since this was last asked. */
  boolean isMoving() {
    boolean moving = !stalled || progressed;
    progressed = false;
    return moving;
  }

  /** Whether the last flush found the channel full. */
  boolean isStalled() {
    return stalled;
  }

  long waitingBytes() {
    return waitingBytes + begunBytes;
  }

  /** How much of that is in answer to calls. */
  long replyBytes() {
    return replyBytes;
  }
}
