package org.tactusrti.wire.net;

import java.net.SocketAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Empty;
import org.tactusrti.wire.proto.Frame;

/**
 * The UDP beside one connection. The RTI offers it when best effort is first wanted, the federate
 * sends probes, and the RTI returns them. The federate then says on the connection that datagrams
 * arrive. Until then, and for good if no probe gets through, best-effort messages go by TCP.
 *
 * <p>Datagrams arrive on any thread. All else is for the connection's owner.
 */
final class DatagramRoute {
  private static final int MAX_WAITING = 4096;

  /** Probes go several at a time, as any one may be lost. */
  private static final int PROBES = 3;

  private final Connection connection;
  private final DatagramPort port;
  private final DatagramCipher cipher;
  private final boolean atFederate;
  private final Deque<Datagram> waiting = new ArrayDeque<>();
  private volatile @Nullable SocketAddress peer;
  private volatile boolean probeReturned;
  private boolean works;
  private long calls;

  /**
   * Joins the port.
   *
   * @param rti where to send, at a federate; null at the RTI, which learns that from the probes
   */
  DatagramRoute(
      Connection connection,
      DatagramPort port,
      DatagramCipher cipher,
      @Nullable SocketAddress rti) {
    this.connection = connection;
    this.port = port;
    this.cipher = cipher;
    this.atFederate = rti != null;
    this.peer = rti;
    port.add(cipher.id, this);
  }

  /** Sends probes at the 1st, 2nd, 4th, 8th call and so on, until one has returned. */
  void probe() {
    if (atFederate && !works && Long.bitCount(++calls) == 1) {
      for (int i = 0; i < PROBES; i++) {
        send(Datagram.PROBE);
      }
    }
  }

  /** The federate has said that datagrams arrive. */
  void confirm() {
    works = true;
  }

  /** Says whether the packet went by UDP. If the socket is full it does not, and TCP slows it. */
  boolean send(Packet packet, int fence) {
    return works && Datagram.fits(packet) && send(new Datagram(fence, packet));
  }

  private boolean send(Datagram datagram) {
    SocketAddress to = peer;
    return to != null && port.send(datagram.seal(cipher), to);
  }

  void arrived(byte[] sealed, SocketAddress from) {
    Datagram datagram = Datagram.open(cipher, sealed);
    if (datagram == null) {
      return;
    }
    Packet packet = datagram.packet();
    if (packet == null && !atFederate) {
      peer = from;
      send(Datagram.PROBE);
      return;
    }
    probeReturned = true;
    synchronized (waiting) {
      boolean wanted = packet != null && packet.isBestEffort() && !connection.isPaused();
      if (wanted && waiting.size() < MAX_WAITING) {
        waiting.add(datagram);
      }
    }
    connection.reader.signal();
  }

  /** Takes in what is in the socket, so that no frame that was sent after it is delivered first. */
  void receive() {
    port.ready();
    if (atFederate && probeReturned && !works) {
      works = true;
      connection.send(Frame.newBuilder().setDatagramsArrive(Empty.getDefaultInstance()));
    }
  }

  /** The next datagram's packet, if all the fences that were sent before it have been received. */
  @Nullable Packet poll(int fencesReceived) {
    synchronized (waiting) {
      Datagram first = waiting.peek();
      return first != null && first.fence() - fencesReceived <= 0
          ? waiting.remove().packet()
          : null;
    }
  }

  void close() {
    port.remove(cipher.id);
    if (atFederate) {
      port.close();
    }
    synchronized (waiting) {
      waiting.clear();
    }
  }
}
