package org.tactusrti.wire.net;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Packet;

/**
 * The frames on their way out of one stream. Usually a flush puts them all into one write. What
 * does not fit, or finds the stream full, goes to an {@link OutputQueue}.
 *
 * <p>Frames are added and flushed by the connection's owner. The stream and the frame that has
 * begun to go are shared with the thread that sends heartbeats, under this object's monitor.
 */
final class FrameOutput {
  private static final int FIRST_FRAMES = 16;

  /** An array for more frames than this is not kept after a flush. */
  private static final int KEPT_FRAMES = 1024;

  /** Why nothing more is written, or null. */
  volatile @Nullable IOException failure;

  private final ByteStream stream;
  private final Session session;
  private final Buffers buffers;
  private final @Nullable OutputCharge charge;

  /** The frames added since the last flush. */
  private @Nullable Packet[] added = new Packet[FIRST_FRAMES];

  private int addedCount;
  private long addedBytes;

  /** Null while it would be empty. */
  private @Nullable OutputQueue queue;

  /** The rest of a write that the stream did not take whole. It goes before anything else. */
  private @Nullable ByteBuffer unsent;

  private long queuedBytes;
  private boolean progressed;

  /** Whether a frame that had begun to go may have been dropped, so that no byte may follow. */
  private boolean cutShort;

  /** What a flush leaves waiting is counted in {@code charge}, if there is one. */
  FrameOutput(ByteStream stream, Session session, Buffers buffers, @Nullable OutputCharge charge) {
    this.stream = stream;
    this.session = session;
    this.buffers = buffers;
    this.charge = charge;
  }

  /** Puts the last frame of the handshake ahead of the session. */
  synchronized void startWith(ByteBuffer bytes) {
    unsent = bytes;
  }

  void add(Packet packet) {
    if (addedCount == added.length) {
      added = Arrays.copyOf(added, 2 * addedCount);
    }
    added[addedCount++] = packet;
    addedBytes += Session.HEADER_BYTES + packet.size();
  }

  /** Writes all that the stream is ready for, and says whether that was everything. */
  synchronized boolean flush() {
    if (queue != null || addedBytes > Buffers.BYTES || (unsent != null && !writeUnsent())) {
      return flushThroughQueue();
    }
    byte[] out = buffers.output;
    int at = 0;
    for (int i = 0; i < addedCount; i++) {
      byte[] frame = requireNonNull(added[i]).bytes();
      added[i] = null;
      session.writeHeader(out, at, frame.length);
      System.arraycopy(frame, 0, out, at + Session.HEADER_BYTES, frame.length);
      at += Session.HEADER_BYTES + frame.length;
    }
    addedCount = 0;
    addedBytes = 0;
    progressed |= at > 0;
    return at == 0 || write(at);
  }

  private boolean flushThroughQueue() {
    OutputQueue frames = queue == null ? new OutputQueue(charge) : queue;
    queue = frames;
    for (int i = 0; i < addedCount; i++) {
      frames.add(requireNonNull(added[i]));
    }
    forgetAdded();
    boolean room = writeUnsent();
    while (room && frames.bytes() > 0) {
      progressed = true;
      room = write(frames.fill(buffers.output, session));
    }
    frames.updateCharge();
    queuedBytes = frames.bytes();
    queue = queuedBytes == 0 ? null : frames;
    return room;
  }

  private void forgetAdded() {
    Arrays.fill(added, 0, addedCount, null);
    added = added.length > KEPT_FRAMES ? new Packet[FIRST_FRAMES] : added;
    addedCount = 0;
    addedBytes = 0;
  }

  /** Writes from the shared buffer, keeps what is not taken, and says whether all was. */
  private boolean write(int count) {
    try {
      if (failure == null) {
        ByteBuffer rest = stream.write(buffers, count);
        if (rest == null) {
          return true;
        }
        unsent = ByteBuffer.allocate(rest.remaining()).put(rest).flip();
        return false;
      }
    } catch (IOException e) {
      failure = e;
    }
    // Nothing is written after a failure, so no later flush may count as complete.
    unsent = ByteBuffer.allocate(0);
    return false;
  }

  private boolean writeUnsent() {
    if (unsent != null && tryWrite(unsent, false)) {
      unsent = null;
    }
    return unsent == null;
  }

  private boolean tryWrite(ByteBuffer bytes, boolean heartbeat) {
    try {
      return failure == null && (heartbeat ? stream.writeHeartbeat(bytes) : stream.write(bytes));
    } catch (IOException e) {
      failure = e;
      return false;
    }
  }

  /**
   * Shows the other end that this process lives. Any thread may call it. In the middle of a frame
   * there is no place for a heartbeat, so more of that frame goes instead.
   */
  synchronized void sendHeartbeat() {
    if (!cutShort && writeUnsent()) {
      byte[] out = new byte[Session.HEADER_BYTES];
      int count = queue == null ? 0 : queue.continueFrame(out, 0);
      if (count == 0) {
        session.writeHeader(out, 0, Session.HEARTBEAT);
      }
      ByteBuffer bytes = ByteBuffer.wrap(out, 0, count == 0 ? out.length : count);
      unsent = tryWrite(bytes, count == 0) ? null : bytes;
    }
  }

  /**
   * Forgets the frames that have not begun to go, and gives their memory back.
   *
   * @param all whether to forget the one that has begun too, because the stream is closed
   */
  synchronized void discard(boolean all) {
    cutShort |= all;
    forgetAdded();
    if (queue != null) {
      queue.discard(all);
      queuedBytes = queue.bytes();
    }
  }

  /** Whether the stream has taken more frames since this was last asked. */
  boolean takeProgress() {
    boolean any = progressed;
    progressed = false;
    return any;
  }

  long waitingBytes() {
    return addedBytes + queuedBytes;
  }

  /** How much of what the last flush left is in answer to calls. */
  long replyBytes() {
    return queue == null ? 0 : queue.replyBytes();
  }
}
