package org.tactusrti.wire.net;

import static org.tactusrti.wire.net.RingFile.RING_BYTES;

import java.io.IOException;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;

/**
 * One end of a pair of rings in a {@link RingFile}.
 *
 * <p>Each end has four counters, which only it writes: how many bytes it has written, how many it
 * has read, and the number of its present sleep, once for a wait for bytes and once for a wait for
 * room. An end stores a count and then loads the other's sleep, or stores its sleep and then loads
 * the other's count, with a full fence between. So one of the two always sees the other, and the
 * {@link Doorbell} is rung once for a sleep and not otherwise.
 *
 * <p>The other end's counters are checked before they are used, and its bytes are copied before
 * they are looked at. Plain accesses with fences stand in for variable handles, which are slow
 * until they have been compiled.
 */
final class SharedMemoryStream implements ByteStream {
  /** The offsets of one end's counters. They are far enough apart to share no cache line. */
  static final int WRITTEN = 0;

  static final int READ = 128;
  static final int AWAITS_BYTES = 256;
  static final int AWAITS_ROOM = 384;
  static final int SIDE_BYTES = 512;

  Poller.@Nullable Handler handler;

  private final ByteBuffer memory;
  private final Doorbell doorbell;
  private final RingPoller rings;

  /** The offsets of each end's counters, and of the ring that this end writes and reads. */
  private final int mine;

  private final int theirs;
  private final int outgoing;
  private final int incoming;

  /**
   * These three belong to the thread that writes: its count, the other end's as last seen, and the
   * number of the last sleep that it has rung the doorbell to end.
   */
  private volatile int written;

  private int knownRead;
  private int rungForBytes;

  /** These two are the same for the thread that polls: its count, and the last sleep rung for. */
  private int read;

  private int rungForRoom;
  private volatile boolean reading = true;
  private volatile boolean writing;

  SharedMemoryStream(ByteBuffer memory, int side, SocketChannel socket, RingPoller rings) {
    this.memory = memory;
    this.doorbell = new Doorbell(socket);
    this.rings = rings;
    mine = side * SIDE_BYTES;
    theirs = (1 - side) * SIDE_BYTES;
    outgoing = RingFile.COUNTER_BYTES + side * RING_BYTES;
    incoming = RingFile.COUNTER_BYTES + (1 - side) * RING_BYTES;
  }

  @Override
  public void register(Poller poller, Poller.Handler next) throws IOException {
    handler = next;
    poller.register(doorbell.socket, SelectionKey.OP_READ, doorbell);
    rings.add(this);
  }

  @Override
  public void watch(boolean toRead, boolean toWrite) {
    if (reading != toRead || writing != toWrite) {
      reading = toRead;
      writing = toWrite;
      rings.poller.wakeUp();
    }
  }

  /** Whether the handler has something to do. The thread that polls calls it without the lock. */
  boolean isReady() {
    return (reading && memory.getInt(theirs + WRITTEN) != read)
        || (writing && written - memory.getInt(theirs + READ) != RING_BYTES)
        || doorbell.ended;
  }

  /** Tells the other end the number of the sleep that begins, or with 0 that it is over. */
  void announceSleep(int sleep) {
    memory.putInt(mine + AWAITS_BYTES, sleep);
    memory.putInt(mine + AWAITS_ROOM, writing ? sleep : 0);
  }

  @Override
  public int read(ByteBuffer into) throws IOException {
    byte[] bytes = new byte[into.remaining()];
    int count = read(bytes);
    into.put(bytes, 0, Math.max(count, 0));
    return count;
  }

  @Override
  public int read(Buffers buffers) throws IOException {
    return read(buffers.input);
  }

  private int read(byte[] into) throws IOException {
    boolean ended = doorbell.ended;
    int count = memory.getInt(theirs + WRITTEN) - read;
    if (count == 0) {
      return ended ? -1 : 0;
    } else if (count < 0 || count > RING_BYTES) {
      throw corrupt(count);
    }
    VarHandle.acquireFence();
    count = count < into.length ? count : into.length;
    int at = read & (RING_BYTES - 1);
    int first = count < RING_BYTES - at ? count : RING_BYTES - at;
    memory.get(incoming + at, into, 0, first);
    if (first < count) {
      memory.get(incoming, into, first, count - first);
    }
    read += count;
    rings.streaming = count >= RingPoller.BULK_BYTES;
    int sleep = publish(READ, read, AWAITS_ROOM);
    if (sleep != 0 && sleep != rungForRoom) {
      rungForRoom = sleep;
      doorbell.ring();
    }
    return count;
  }

  @Override
  public boolean write(ByteBuffer bytes) throws IOException {
    return write(bytes, true);
  }

  @Override
  public @Nullable ByteBuffer write(Buffers buffers, int count) throws IOException {
    int taken = write(buffers.output, 0, count, true);
    return taken == count ? null : ByteBuffer.wrap(buffers.output, taken, count - taken);
  }

  /** The other end reads its ring before each check for silence, so it need not be woken. */
  @Override
  public boolean writeHeartbeat(ByteBuffer bytes) throws IOException {
    return write(bytes, false);
  }

  /** Only the shared buffer is direct, so this one has an array. */
  private boolean write(ByteBuffer bytes, boolean wake) throws IOException {
    int start = bytes.arrayOffset() + bytes.position();
    bytes.position(bytes.position() + write(bytes.array(), start, bytes.remaining(), wake));
    return !bytes.hasRemaining();
  }

  private int write(byte[] bytes, int start, int length, boolean wake) throws IOException {
    int end = written;
    if (length > RING_BYTES - (end - knownRead)) {
      findRoom(end);
    }
    int room = RING_BYTES - (end - knownRead);
    int count = length < room ? length : room;
    int at = end & (RING_BYTES - 1);
    int first = count < RING_BYTES - at ? count : RING_BYTES - at;
    memory.put(outgoing + at, bytes, start, first);
    if (first < count) {
      memory.put(outgoing, bytes, start + first, count - first);
    }
    written = end + count;
    int sleep = publish(WRITTEN, end + count, AWAITS_BYTES);
    if (wake) {
      rings.used = true;
      rings.streaming = length >= RingPoller.BULK_BYTES;
      if (sleep != 0 && sleep != rungForBytes) {
        rungForBytes = sleep;
        doorbell.ring();
      }
    }
    return count;
  }

  private void findRoom(int end) throws IOException {
    int unread = end - memory.getInt(theirs + READ);
    if (unread < 0 || unread > RING_BYTES) {
      throw corrupt(unread);
    } else if (doorbell.ended) {
      throw new IOException(Connection.CLOSED);
    }
    VarHandle.acquireFence();
    knownRead = end - unread;
  }

  /** Stores a count of this end's, and then loads a sleep of the other's. */
  private int publish(int counter, int count, int sleep) {
    VarHandle.releaseFence();
    memory.putInt(mine + counter, count);
    VarHandle.fullFence();
    return memory.getInt(theirs + sleep);
  }

  private static IOException corrupt(int unread) {
    return new IOException(
        "the shared memory is corrupt: a ring of "
            + RING_BYTES
            + " bytes claims to hold "
            + unread);
  }

  @Override
  public void close() {
    handler = null;
    rings.remove(this);
    Doorbell.close(doorbell.socket, rings.poller);
    RingFile.retire(memory);
  }

  @Override
  public String peer() {
    return "shared memory";
  }
}
