package org.tactusrti.wire.net;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes one TCP connection on, and keeps what it carried. It passes no UDP. */
final class TcpTap implements AutoCloseable {
  private final ServerSocket port;
  private final List<Closeable> sockets = new CopyOnWriteArrayList<>();
  private final ByteArrayOutputStream carried = new ByteArrayOutputStream();

  private interface Pump {
    void run() throws IOException;
  }

  TcpTap(InetAddress at, InetSocketAddress to) throws IOException {
    port = new ServerSocket(0, 1, at);
    start(
        () -> {
          Socket near = port.accept();
          sockets.add(near);
          Socket far = new Socket(to.getAddress(), to.getPort());
          sockets.add(far);
          start(() -> copy(near, far));
          copy(far, near);
        });
  }

  InetSocketAddress address() {
    return (InetSocketAddress) port.getLocalSocketAddress();
  }

  /** All that passed in either direction, a character for each byte. */
  String carried() {
    return carried.toString(ISO_8859_1);
  }

  private void copy(Socket from, Socket to) throws IOException {
    to.setTcpNoDelay(true);
    byte[] buffer = new byte[1 << 16];
    for (int count; (count = from.getInputStream().read(buffer)) > 0; ) {
      carried.write(buffer, 0, count);
      to.getOutputStream().write(buffer, 0, count);
    }
    to.shutdownOutput();
  }

  private static void start(Pump pump) {
    Thread thread =
        new Thread(
            () -> {
              try {
                pump.run();
              } catch (IOException e) {
                // A pump ends when its socket is closed.
              }
            },
            "tap");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    port.close();
    for (Closeable socket : sockets) {
      socket.close();
    }
  }
}
