package org.tactusrti.federationtests.links;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.federationtests.fixture.Conditions.PATIENCE;

import com.google.protobuf.ByteString;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.LinkBatch;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.ProtobufPacket;
import org.tactusrti.wire.TimeSignal;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.LinkOffer;

/**
 * Delays a direct link on loopback, and nothing else. Federates reach a single-process daemon
 * through it, with no token and no TLS. It changes the offer that the FedExec passes on, so that
 * their direct link is on TCP and leads through it too. That link stands still from its first batch
 * until {@link #release}.
 */
final class LinkProxy implements AutoCloseable {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  /** How many frames of the handshake go each way. */
  private static final int HELLOS_WITH_THE_RTI = 1;

  private static final int HELLOS_BETWEEN_PEERS = 2;

  /** The number and the acknowledgement, which follow the length of each later frame. */
  private static final int SESSION_BYTES = 8;

  private static final int HEARTBEAT = -1;

  private final int daemon;
  private final List<Closeable> sockets = new CopyOnWriteArrayList<>();
  private final BlockingQueue<LinkKind> routes = new LinkedBlockingQueue<>();
  private final CountDownLatch released = new CountDownLatch(1);

  /**
   * Where one federate connects.
   *
   * @param timeSignals how many have come for it from the FedExec
   * @param unanswered whether it has sent none since the last of those
   */
  record Entrance(String address, AtomicInteger timeSignals, AtomicBoolean unanswered) {}

  private interface Filter {
    Packet pass(Packet packet) throws IOException, InterruptedException;
  }

  private interface Pump {
    void run() throws IOException, InterruptedException;
  }

  LinkProxy(String daemonAddress) {
    daemon = Address.parse(daemonAddress).port();
  }

  Entrance entrance() throws IOException {
    AtomicInteger timeSignals = new AtomicInteger();
    AtomicBoolean unanswered = new AtomicBoolean();
    Filter up =
        packet -> {
          if (packet instanceof TimeSignal) {
            unanswered.set(false);
          } else if (packet instanceof DataMessage) {
            routes.add(LinkKind.HUB);
          }
          return packet;
        };
    Filter down =
        packet -> {
          if (packet instanceof TimeSignal) {
            unanswered.set(true);
            timeSignals.incrementAndGet();
          }
          return redirected(packet);
        };
    int port = forward(daemon, HELLOS_WITH_THE_RTI, up, down);
    return new Entrance("localhost:" + port, timeSignals, unanswered);
  }

  /** Waits for the next message that a federate has sent, and says which way it takes. */
  LinkKind nextRoute() throws InterruptedException {
    LinkKind route = routes.poll(PATIENCE.toSeconds(), SECONDS);
    assertThat(route).as("the route of a message").isNotNull();
    return route;
  }

  void release() {
    released.countDown();
  }

  private Packet toThePeer(Packet packet) throws InterruptedException {
    if (packet instanceof LinkBatch) {
      routes.add(LinkKind.TCP);
      released.await();
    }
    return packet;
  }

  /** An offer of TCP starts with its port. */
  private Packet redirected(Packet packet) throws IOException {
    if (!(packet instanceof ProtobufPacket protobuf) || !protobuf.frame().getLink().hasDial()) {
      return packet;
    }
    Frame.Builder frame = protobuf.frame().toBuilder();
    LinkOffer.Builder offer = frame.getLinkBuilder().getDialBuilder().getOfferBuilder();
    ByteBuffer tcp = ByteBuffer.wrap(offer.getTcp().toByteArray());
    int listener = Short.toUnsignedInt(tcp.getShort(0));
    int own = forward(listener, HELLOS_BETWEEN_PEERS, this::toThePeer, this::toThePeer);
    offer.clearSharedMemory().setTcp(ByteString.copyFrom(tcp.putShort(0, (short) own)));
    return Packet.of(frame);
  }

  /** Opens a port whose callers are passed on to another, and returns its number. */
  private int forward(int target, int hellos, Filter there, Filter back) throws IOException {
    ServerSocket port = own(new ServerSocket(0, 10, LOOPBACK));
    start(
        () -> {
          while (true) {
            Socket near = own(port.accept());
            Socket far = own(new Socket(LOOPBACK, target));
            start(() -> copy(near, far, hellos, there));
            start(() -> copy(far, near, hellos, back));
          }
        });
    return port.getLocalPort();
  }

  private static void copy(Socket from, Socket to, int hellos, Filter filter)
      throws IOException, InterruptedException {
    try (to) {
      to.setTcpNoDelay(true);
      DataInputStream in = new DataInputStream(from.getInputStream());
      for (int frames = 0; ; frames++) {
        int length = in.readInt();
        byte[] session = in.readNBytes(frames < hellos ? 0 : SESSION_BYTES);
        byte[] frame = {};
        if (length != HEARTBEAT) {
          frame = filter.pass(Packet.parse(in.readNBytes(length))).bytes();
          length = frame.length;
        }
        ByteBuffer whole = ByteBuffer.allocate(Integer.BYTES + session.length + frame.length);
        to.getOutputStream().write(whole.putInt(length).put(session).put(frame).array());
      }
    }
  }

  private <S extends Closeable> S own(S socket) {
    sockets.add(socket);
    return socket;
  }

  private static void start(Pump pump) {
    Thread thread =
        new Thread(
            () -> {
              try {
                pump.run();
              } catch (IOException | InterruptedException e) {
                // A pump ends when its socket is closed.
              }
            },
            "link-proxy");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    release();
    for (Closeable socket : sockets) {
      socket.close();
    }
  }
}
