package org.tactusrti.benchmarks.rti;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.Histogram;

/**
 * The floor under any RTI with a relay: 64 bytes there and back, over blocking loopback sockets.
 */
final class SocketFloor {
  private static final int FEWEST_TRIPS = 1000;
  private static final int MOST_TRIPS = 20_000;

  private final List<Socket> sockets = new ArrayList<>();

  private SocketFloor() {}

  /** The median round trip. A short case gets a short measurement, of about as many trips. */
  static double relayedMicros(int operations) throws IOException {
    SocketFloor floor = new SocketFloor();
    try (ServerSocket port = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Socket caller = floor.keep(new Socket(port.getInetAddress(), port.getLocalPort()));
      Socket toCaller = floor.keep(port.accept());
      Socket echo = floor.keep(new Socket(port.getInetAddress(), port.getLocalPort()));
      Socket toEcho = floor.keep(port.accept());
      pass(toCaller, toEcho);
      pass(echo, echo);
      pass(toEcho, toCaller);
      return time(caller, Math.max(FEWEST_TRIPS, Math.min(MOST_TRIPS, operations)));
    } finally {
      for (Socket socket : floor.sockets) {
        socket.close();
      }
    }
  }

  private Socket keep(Socket socket) throws IOException {
    sockets.add(socket);
    socket.setTcpNoDelay(true);
    return socket;
  }

  private static void pass(Socket from, Socket to) {
    Runnable copy =
        () -> {
          try (to) {
            from.getInputStream().transferTo(to.getOutputStream());
          } catch (IOException e) {
            // The measurement is over, or will fail on the closed socket.
          }
        };
    new Thread(copy, "socket-floor").start();
  }

  private static double time(Socket caller, int trips) throws IOException {
    DataInputStream in = new DataInputStream(caller.getInputStream());
    byte[] message = new byte[64];
    Histogram nanos = new Histogram(3);
    for (int trip = 0; trip < trips; trip++) {
      long start = System.nanoTime();
      caller.getOutputStream().write(message);
      in.readFully(message);
      nanos.recordValue(System.nanoTime() - start);
    }
    return nanos.getValueAtPercentile(50) / 1e3;
  }
}
