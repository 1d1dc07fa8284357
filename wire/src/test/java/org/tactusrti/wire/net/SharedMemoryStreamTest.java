package org.tactusrti.wire.net;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.tactusrti.wire.net.RingFile.RING_BYTES;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rings by themselves, with no heartbeat that could make up for a lost wake-up. */
class SharedMemoryStreamTest {
  private final ExecutorService threads = Executors.newFixedThreadPool(2);
  private Side first;
  private Side second;

  private static final class Side extends Poller.Handler {
    final Poller poller = new Poller();
    final RingPoller rings = new RingPoller(poller);
    final Buffers buffers = new Buffers();
    final ByteBuffer memory;
    final SocketChannel socket;
    final SharedMemoryStream stream;

    Side(ByteBuffer memory, int side, SocketChannel socket) throws IOException {
      this.memory = memory;
      this.socket = socket;
      socket.configureBlocking(false);
      stream = new SharedMemoryStream(memory, side, socket, rings);
      stream.register(poller, this);
    }

    @Override
    void ready() {}

    void await(boolean spin) throws InterruptedException {
      rings.select(Long.MAX_VALUE, spin, false);
      poller.dispatch();
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
    }

    void write(int count, boolean spin) throws Exception {
      ByteBuffer bytes = ByteBuffer.allocate(count);
      while (!stream.write(bytes)) {
        stream.watch(false, true);
        await(spin);
      }
      stream.watch(true, false);
    }

    void read(int count, boolean spin) throws Exception {
      int left = count;
      while ((left -= stream.read(buffers)) > 0) {
        await(spin);
      }
      assertThat(left).isZero();
    }

    int timesRung() throws IOException {
      return socket.read(ByteBuffer.allocate(16));
    }
  }

  @BeforeEach
  void map(@TempDir Path folder) throws IOException {
    UnixDomainSocketAddress address = UnixDomainSocketAddress.of(folder.resolve("bell"));
    try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      server.bind(address);
      first = new Side(RingFile.create(folder.resolve("rings")), 0, SocketChannel.open(address));
      second = new Side(RingFile.open(folder.resolve("rings")), 1, server.accept());
    }
  }

  @AfterEach
  void close() throws InterruptedException {
    threads.shutdownNow();
    assertThat(threads.awaitTermination(30, SECONDS)).isTrue();
    first.poller.close();
    second.poller.close();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noWakeUpIsLost(boolean spin) throws Exception {
    Future<?> asking = threads.submit(() -> converse(first, true, spin));
    Future<?> answering = threads.submit(() -> converse(second, false, spin));

    asking.get(80, SECONDS);
    answering.get(80, SECONDS);
    assertThat(first.stream.isReady() || second.stream.isReady()).isFalse();
  }

  /** Both ends draw the same sizes. The pauses make a write meet each stage of falling asleep. */
  private static Void converse(Side side, boolean begins, boolean spin) throws Exception {
    Random random = new Random(1);
    for (int turn = 0; turn < 40_000; turn++) {
      int size = 1 + random.nextInt(random.nextInt(100) == 0 ? 3 * RING_BYTES : 100);
      int pause = random.nextInt(1 << random.nextInt(10));
      if ((turn % 2 == 0) == begins) {
        for (int i = 0; i < pause; i++) {
          Thread.onSpinWait();
        }
        side.write(size, spin);
      } else {
        side.read(size, spin);
      }
    }
    return null;
  }

  /** The run above meets this moment only when each end has a core of its own. */
  @Test
  void aWriteJustBeforeASleepIsAnnouncedPreventsIt() throws Exception {
    second.poller.select(0);
    first.write(1, false);

    SharedMemoryStream[] streams = {second.stream};
    threads.submit(() -> second.rings.sleep(streams, Long.MAX_VALUE)).get(30, SECONDS);
    assertThat(second.stream.read(second.buffers)).isOne();
  }

  @Test
  void theDoorbellIsRungOnceForASleepAndNeverForAHeartbeat() throws Exception {
    first.write(1, false);
    assertThat(second.timesRung()).isZero();

    second.stream.announceSleep(1);
    first.stream.writeHeartbeat(ByteBuffer.allocate(Session.HEADER_BYTES));
    assertThat(second.timesRung()).isZero();
    first.write(1, false);
    first.write(1, false);
    assertThat(second.timesRung()).isOne();

    second.stream.announceSleep(2);
    first.write(1, false);
    assertThat(second.timesRung()).isOne();
  }

  @Test
  void aReadWakesOnlyAWriterThatWaitsForRoom() throws Exception {
    first.write(RING_BYTES, false);
    first.stream.announceSleep(1);
    second.stream.read(second.buffers);
    assertThat(first.timesRung()).isZero();

    first.stream.watch(true, true);
    first.stream.announceSleep(2);
    second.stream.read(second.buffers);
    second.stream.read(second.buffers);
    assertThat(first.timesRung()).isOne();
  }

  @Test
  void bytesSurviveTheEndOfTheRingAndTheOverflowOfItsCounters() throws IOException {
    int size = Buffers.BYTES - 3;
    ByteBuffer sent = ByteBuffer.wrap(first.buffers.output);
    ByteBuffer got = ByteBuffer.wrap(second.buffers.input);
    for (long total = 0; total < (1L << 32) + RING_BYTES; total += size) {
      sent.putLong(0, total).putLong(size - Long.BYTES, ~total);
      if (first.stream.write(first.buffers, size) != null
          || second.stream.read(second.buffers) != size
          || got.getLong(0) != total
          || got.getLong(size - Long.BYTES) != ~total) {
        throw new AssertionError("the bytes after " + total + " differ");
      }
    }
    assertThat(second.stream.read(second.buffers)).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, RING_BYTES + 1, Integer.MAX_VALUE, Integer.MIN_VALUE})
  void anImpossibleCountOfWrittenBytesIsAnError(int count) {
    first.memory.putInt(SharedMemoryStream.WRITTEN, count);

    assertThat(second.stream.isReady()).isTrue();
    assertThatIOException()
        .isThrownBy(() -> second.stream.read(second.buffers))
        .withMessageStartingWith("the shared memory is corrupt");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, RING_BYTES + 1, Integer.MAX_VALUE, Integer.MIN_VALUE})
  void anImpossibleCountOfReadBytesIsAnError(int count) throws Exception {
    second.write(RING_BYTES, false);
    first.memory.putInt(SharedMemoryStream.READ, count);

    assertThatIOException()
        .isThrownBy(() -> second.write(1, false))
        .withMessageStartingWith("the shared memory is corrupt");
  }
}
