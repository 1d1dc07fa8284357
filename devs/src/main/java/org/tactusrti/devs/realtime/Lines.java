package org.tactusrti.devs.realtime;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;

/**
 * Ties a run to lines of text, on the console or on TCP. A malformed line, a flood or a peer that
 * goes is a notice in the report, and the run goes on.
 *
 * <pre>{@code
 * try (Lines plant = Lines.connect(run, "localhost", 5000)) {
 *   plant.receive(controller.level, Double::valueOf).send(controller.valve, String::valueOf).start();
 *   run.run(60);
 * }
 * }</pre>
 */
public final class Lines implements AutoCloseable {
  private static final int CONNECT_MILLIS = 10_000;
  private static final int MOST_NAMED = 20;
  private static final int QUOTED_CHARACTERS = 60;

  private interface Inlet {
    void take(String line) throws InterruptedException;
  }

  private interface Source {
    void read(Lines lines) throws IOException, InterruptedException;
  }

  private final RealTimeRun run;
  private final String name;
  private final int port;
  private final Source source;
  private final LineWriter writer = new LineWriter(this::note);
  private final Thread reader = DaemonThreads.of("tactus-lines-in", this::read);
  private final Set<Closeable> sockets = ConcurrentHashMap.newKeySet();
  private @Nullable Inlet inlet;
  private Runnable whenGone = () -> {};
  private long skipped;
  private volatile boolean closed;

  private Lines(RealTimeRun run, String name, int port, Source source) {
    this.run = run;
    this.name = name;
    this.port = port;
    this.source = source;
  }

  /** Standard input and output. */
  public static Lines console(RealTimeRun run) {
    return over(run, "the console", System.in, System.out);
  }

  /** Any two streams, which stay open. The name stands for them in notices. */
  public static Lines over(RealTimeRun run, String name, InputStream in, OutputStream out) {
    Lines over =
        new Lines(
            run,
            name,
            0,
            lines -> {
              lines.take(in);
              lines.gone("the input has ended");
            });
    over.writer.writeTo(out);
    return over;
  }

  /** Connects now, and once. */
  public static Lines connect(RealTimeRun run, String host, int port) throws IOException {
    Socket socket = new Socket();
    Lines client = new Lines(run, host + ":" + port, port, lines -> lines.serve(socket));
    try {
      socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
      client.adopt(socket);
    } catch (IOException e) {
      socket.close();
      throw new IOException("cannot connect to " + client.name + ": " + e, e);
    }
    return client;
  }

  /** Serves one peer after another, on loopback. Port 0 picks a free one. */
  public static Lines listen(RealTimeRun run, int port) throws IOException {
    return listen(run, new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
  }

  /** The same on any address. Whoever reaches it can give the model input. */
  public static Lines listen(RealTimeRun run, InetSocketAddress address) throws IOException {
    ServerSocket server = new ServerSocket();
    try {
      server.bind(address);
    } catch (IOException e) {
      server.close();
      throw new IOException("cannot listen on " + address + ": " + e.getMessage(), e);
    }
    Source peers =
        lines -> {
          while (!lines.closed) {
            lines.serve(lines.adopt(server.accept()));
          }
        };
    Lines host = new Lines(run, "port " + server.getLocalPort(), server.getLocalPort(), peers);
    host.sockets.add(server);
    return host;
  }

  /** The TCP port that it listens on or has connected to. */
  public int port() {
    return port;
  }

  /** Makes each line that is not blank an input. The parser refuses one by throwing. */
  public <T> Lines receive(Input<T> input, Function<String, ? extends T> parser) {
    if (inlet != null || !input.model().equals(run.root())) {
      throw new IllegalArgumentException(
          "lines go to one input of the model at the top, and " + input + " cannot be it");
    }
    inlet = line -> run.put(input, parser.apply(line));
    return this;
  }

  /** Makes a line of each value of an output. */
  public <T> Lines send(Output<T> output, Function<? super T, String> format) {
    run.listen(output, value -> writer.add(format.apply(value)));
    return this;
  }

  /**
   * Runs an action, such as {@link RealTimeRun#stop}, when a peer has gone or the input has ended,
   * and the model has taken its lines.
   */
  public Lines whenGone(Runnable action) {
    whenGone = action;
    return this;
  }

  /** Starts reading and writing. */
  public Lines start() {
    writer.start();
    reader.start();
    return this;
  }

  private void read() {
    try {
      source.read(this);
    } catch (IOException e) {
      gone("cannot read: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Socket adopt(Socket socket) throws IOException {
    sockets.add(socket);
    socket.setTcpNoDelay(true);
    socket.setKeepAlive(true);
    writer.writeTo(socket.getOutputStream());
    return socket;
  }

  private void serve(Socket socket) throws InterruptedException {
    String how = "";
    try (socket) {
      take(socket.getInputStream());
    } catch (IOException e) {
      how = ": " + e.getMessage();
    }
    writer.writeTo(null);
    sockets.remove(socket);
    gone("the peer has gone" + how);
  }

  private void take(InputStream in) throws IOException, InterruptedException {
    LineReader lines = new LineReader(in);
    while (!closed) {
      String line = null;
      try {
        line = lines.next();
        if (line == null) {
          return;
        } else if (inlet != null && !line.isEmpty()) {
          inlet.take(line);
        }
      } catch (RuntimeException e) {
        if (++skipped > MOST_NAMED) {
          note("a further line was skipped");
          continue;
        }
        String quoted = line == null ? "" : ", \"" + brief(line) + "\",";
        note(
            "line "
                + lines.number()
                + quoted
                + " was skipped: "
                + brief(requireNonNullElse(e.getMessage(), e.toString())));
      }
    }
  }

  private static String brief(String text) {
    return text.length() <= QUOTED_CHARACTERS ? text : text.substring(0, QUOTED_CHARACTERS) + "...";
  }

  private void gone(String how) {
    if (!closed) {
      note(how);
      try {
        run.awaitInputTaken();
        whenGone.run();
      } catch (InterruptedException closing) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void note(String notice) {
    run.note(name + ": " + notice);
  }

  /** Waits up to a second for the queued lines to be written, and closes the sockets. */
  @Override
  public void close() throws IOException {
    writer.close();
    closed = true;
    reader.interrupt();
    for (Closeable socket : sockets) {
      socket.close();
    }
  }
}
