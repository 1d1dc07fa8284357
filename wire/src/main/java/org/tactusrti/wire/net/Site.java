package org.tactusrti.wire.net;

import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.tactusrti.wire.Service;
import org.tactusrti.wire.proto.Frame;

/**
 * The thread of one {@link Service}. Each turn of its event loop reads every socket, then delivers,
 * lets the service settle, and writes once to each link.
 */
public final class Site implements Executor {
  private final EventLoopGroup group;
  private final EventLoop loop;
  private final Set<Connection> connections = new LinkedHashSet<>();
  private final Set<Connection> readable = new LinkedHashSet<>();
  private final Set<Connection> writable = new LinkedHashSet<>();
  private final Runnable turn = this::turn;
  private boolean due;

  final Connection.Owner owner =
      new Connection.Owner() {
        @Override
        public void arrived(Connection connection) {
          readable.add(connection);
          requestTurn();
        }

        @Override
        public void queued(Connection connection, Frame frame) {
          writable.add(connection);
          requestTurn();
        }
      };

  /** Starts a thread with this name. It does not keep the JVM alive. */
  public Site(String name) {
    group =
        new MultiThreadIoEventLoopGroup(
            1, new DefaultThreadFactory(name, true), NioIoHandler.newFactory());
    loop = group.next();
  }

  EventLoop loop() {
    return loop;
  }

  /** Runs a task on the service's thread, where it may use the service and its links. */
  @Override
  public void execute(Runnable task) {
    loop.execute(task);
  }

  /** Runs a task on the service's thread after a delay, unless the site has closed by then. */
  public void after(Duration delay, Runnable task) {
    if (!loop.isShuttingDown()) {
      var unused = loop.schedule(() -> execute(task), delay.toNanos(), TimeUnit.NANOSECONDS);
    }
  }

  void adopt(Connection connection) {
    connections.add(connection);
    var unused =
        connection.channel().closeFuture().addListener(closed -> connections.remove(connection));
  }

  private void requestTurn() {
    if (!due && !loop.isShuttingDown()) {
      due = true;
      loop.execute(turn);
    }
  }

  private void turn() {
    try {
      while (!readable.isEmpty() || !writable.isEmpty()) {
        List<Connection> arrivals = takeAll(readable);
        arrivals.forEach(Connection::deliver);
        arrivals.forEach(Connection::settle);
        takeAll(writable).forEach(Connection::flush);
      }
    } finally {
      due = false;
    }
  }

  private static List<Connection> takeAll(Set<Connection> set) {
    List<Connection> all = new ArrayList<>(set);
    set.clear();
    return all;
  }

  /** Closes the service's links and ends the thread; from another thread, waits for that. */
  public void close() {
    if (!loop.isShuttingDown()) {
      loop.execute(() -> List.copyOf(connections).forEach(Connection::close));
    }
    var ended = group.shutdownGracefully(0, 2, TimeUnit.SECONDS);
    if (!loop.inEventLoop()) {
      ended.awaitUninterruptibly(5, TimeUnit.SECONDS);
    }
  }
}
