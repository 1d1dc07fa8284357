package org.tactusrti.rtiexec.monitor;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.tactusrti.wire.Token;
import org.tactusrti.wire.proto.OperatorReply;
import org.tactusrti.wire.proto.OperatorRequest;

/** The HTTP server, which binds loopback only. */
public final class Monitor implements AutoCloseable {
  private static final int THREADS = 8;

  /** The daemon's directory. */
  public interface Source {
    CompletableFuture<OperatorReply> ask(OperatorRequest request);
  }

  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          THREADS,
          task -> {
            Thread thread = new Thread(task, "tactus-monitor");
            thread.setDaemon(true);
            return thread;
          });
  private final HttpServer server;

  public Monitor(int port, Source source, Token token) throws IOException {
    // The server's threads must not keep the JVM alive, so a daemon thread has to create them.
    try {
      server =
          CompletableFuture.supplyAsync(() -> start(port, new Routes(source, token)), threads)
              .join();
    } catch (CompletionException e) {
      threads.shutdown();
      throw new IOException(
          "cannot serve the monitor on localhost:"
              + port
              + ": "
              + requireNonNull(e.getCause()).getMessage()
              + "; give --monitor another port, or off",
          e);
    }
  }

  private HttpServer start(int port, Routes routes) {
    try {
      HttpServer started =
          HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
      started.setExecutor(threads);
      started.createContext("/", routes);
      started.start();
      return started;
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  public URI address() {
    return URI.create("http://localhost:" + server.getAddress().getPort() + "/");
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
