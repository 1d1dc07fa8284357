package org.tactusrti.benchmarks.rti;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import org.tactusrti.benchmarks.ChildProcess;

/**
 * A process of the {@link LockStepFloor}: the relay, or some members. In each step every member
 * sends the relay 64 bytes, and once the relay has them all it sends all of them to every member.
 */
final class LockStepProcess {
  /** The relay prints this and its port when it listens. */
  static final String PORT = "port ";

  /** The relay prints this and the duration of the timed steps when they are over. */
  static final String NANOS = "nanos ";

  private static final int MESSAGE_BYTES = 64;
  private static final int ACCEPT_TIMEOUT_MILLIS = 60_000;

  private final int members;
  private final int warmUp;
  private final int count;

  private LockStepProcess(int members, int warmUp, int count) {
    this.members = members;
    this.warmUp = warmUp;
    this.count = count;
  }

  /**
   * The arguments are the numbers of members, of warm-up steps and of timed steps. A process of
   * members also gets the relay's port and how many members to run.
   */
  public static void main(String[] args) {
    LockStepProcess process =
        new LockStepProcess(
            Integer.parseInt(args[0]), Integer.parseInt(args[1]), Integer.parseInt(args[2]));
    if (args.length == 3) {
      ChildProcess.runOrExit("the floor's relay", process::relay);
      return;
    }
    int port = Integer.parseInt(args[3]);
    for (int left = Integer.parseInt(args[4]); left > 0; left--) {
      new Thread(() -> ChildProcess.runOrExit("a member of the floor", () -> process.member(port)))
          .start();
    }
  }

  private void relay() throws IOException {
    SocketChannel[] channels = new SocketChannel[members];
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server.bind(loopback(0), members).socket().setSoTimeout(ACCEPT_TIMEOUT_MILLIS);
      System.out.println(PORT + server.socket().getLocalPort());
      for (int i = 0; i < members; i++) {
        // Only the socket's form of accept has a timeout.
        channels[i] = server.socket().accept().getChannel();
        channels[i].setOption(StandardSocketOptions.TCP_NODELAY, true);
      }
    }
    ByteBuffer all = ByteBuffer.allocateDirect(members * MESSAGE_BYTES);
    relaySteps(channels, all, warmUp);
    long start = System.nanoTime();
    relaySteps(channels, all, count);
    long nanos = System.nanoTime() - start;
    System.out.println(NANOS + nanos);
  }

  private static void relaySteps(SocketChannel[] channels, ByteBuffer all, int steps)
      throws IOException {
    for (int step = 0; step < steps; step++) {
      all.clear();
      for (SocketChannel channel : channels) {
        readFully(channel, all.limit(all.position() + MESSAGE_BYTES));
      }
      for (SocketChannel channel : channels) {
        channel.write(all.rewind());
      }
    }
  }

  private void member(int port) throws IOException {
    ByteBuffer own = ByteBuffer.allocateDirect(MESSAGE_BYTES);
    ByteBuffer all = ByteBuffer.allocateDirect(members * MESSAGE_BYTES);
    try (SocketChannel channel = SocketChannel.open(loopback(port))) {
      channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
      for (int step = 0; step < warmUp + count; step++) {
        channel.write(own.clear());
        readFully(channel, all.clear());
      }
    }
  }

  private static void readFully(SocketChannel channel, ByteBuffer buffer) throws IOException {
    while (buffer.hasRemaining()) {
      if (channel.read(buffer) < 0) {
        throw new EOFException("the other end closed its socket");
      }
    }
  }

  private static InetSocketAddress loopback(int port) {
    return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
  }
}
