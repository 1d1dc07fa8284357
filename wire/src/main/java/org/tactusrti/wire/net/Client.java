package org.tactusrti.wire.net;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Credentials;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Transport;

/**
 * The LRC's transport on real sockets.
 *
 * <p>A thread that waits drives the sockets itself. A minder thread stands in whenever none does,
 * so that a federate that is busy computing still answers its FedExec. While calls keep coming the
 * minder only looks in once a tick; when they stop, it sleeps on the sockets or until the next
 * call.
 */
public final class Client implements Transport {
  private static final long TICK_NANOS = 1_000_000;

  /** Ticks grow to this while the federate keeps coming back to wait, and sends no bursts. */
  private static final long LONGEST_TICK_NANOS = 8 * TICK_NANOS;

  private final Lock lock;
  private final Condition progress;
  private final Condition minderWanted;
  private final BorrowedLoop loop = new BorrowedLoop();
  private final Coalescer coalescer = new Coalescer();
  private final DirectChannel.Buffers buffers = new DirectChannel.Buffers();
  private final Heartbeats heartbeats = new Heartbeats();
  private final List<Connection> connections = new ArrayList<>();
  private final Thread minder = new Thread(this::mind, "tactus-lrc-io");

  /** What the thread that drives is waiting for. */
  private BooleanSupplier driverWants = () -> false;

  private long unwrittenBytes;
  private long tickNanos = TICK_NANOS;
  private boolean bursting;
  private int waiters;
  private boolean called;
  private boolean driven;
  private boolean minderIdle;
  private boolean closed;

  private final Connection.Owner owner =
      new Connection.Owner() {
        @Override
        public void arrived(Connection connection) {
          // Every connection is looked at after each drive.
        }

        @Override
        public void queued(Connection connection, Packet packet) {
          unwrittenBytes += Integer.BYTES + packet.bytes().length;
          coalescer.queued(packet.frame(), System.nanoTime());
        }
      };

  private Client(Lock lock) {
    this.lock = lock;
    this.progress = lock.newCondition();
    this.minderWanted = lock.newCondition();
  }

  /** A transport guarded by {@code lock}. Its thread does not keep the JVM alive. */
  public static Transport start(Lock lock) {
    Client client = new Client(lock);
    client.minder.setDaemon(true);
    client.minder.start();
    return client;
  }

  @Override
  public Link open(Address address, Credentials credentials, long service, Receiver receiver)
      throws IOException {
    Dial dial =
        new Dial(
            loop,
            owner,
            address,
            credentials,
            service,
            receiver,
            established -> established.goDirect(buffers, heartbeats));
    Connection connection = dial.connection();
    connections.add(connection);
    onLoop(dial::start);
    boolean interrupted = Thread.interrupted();
    long deadline = System.nanoTime() + Handshake.PATIENCE.toNanos();
    while (!await(dial::isDone, deadline - System.nanoTime()) && Thread.interrupted()) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (!dial.succeeded()) {
      onLoop(connection::close);
      throw dial.failure();
    }
    return new Link() {
      @Override
      public void send(Packet packet) {
        connection.send(packet);
      }

      @Override
      public void sendBestEffort(Packet packet) {
        onLoop(() -> connection.sendBestEffort(packet));
      }

      @Override
      public void close() {
        onLoop(connection::close);
      }

      @Override
      public void close(String reason) {
        onLoop(() -> connection.close(reason));
      }

      @Override
      public Limits limits() {
        return connection.limits();
      }
    };
  }

  @Override
  public boolean await(BooleanSupplier condition, long nanos) {
    called = true;
    coalescer.waiting();
    flush();
    long start = System.nanoTime();
    boolean looked = false;
    while (!condition.getAsBoolean()) {
      long left = nanos - (System.nanoTime() - start);
      if (closed || (looked && (left <= 0 || Thread.currentThread().isInterrupted()))) {
        return false;
      }
      looked = true;
      if (loop.borrower() == null) {
        driven = true;
        drive(condition, left);
      } else if (left > 0) {
        waitForDriver(left);
      }
    }
    return true;
  }

  @SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
  private void waitForDriver(long nanos) {
    if (minder.equals(loop.borrower())) {
      loop.wakeUp();
    }
    waiters++;
    try {
      var unused = progress.awaitNanos(nanos);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      waiters--;
    }
  }

  private void drive(BooleanSupplier wanted, long nanos) {
    loop.borrow();
    driverWants = wanted;
    lock.unlock();
    try {
      loop.run(nanos);
    } finally {
      lock.lock();
      try {
        loop.catchUp();
        deliver();
      } finally {
        loop.giveBack();
        progress.signalAll();
      }
    }
  }

  private void deliver() {
    boolean ended = false;
    for (int i = 0; i < connections.size(); i++) {
      Connection connection = connections.get(i);
      connection.deliver();
      connection.settle();
      ended |= connection.hasEnded();
    }
    flush();
    if (ended) {
      connections.removeIf(Connection::hasEnded);
    }
  }

  @Override
  public void endCall() {
    if (closed) {
      return;
    }
    called = true;
    boolean sent = unwrittenBytes > 0;
    if (sent && coalescer.shouldWrite(unwrittenBytes)) {
      flush();
    } else if (sent && coalescer.isInBurst()) {
      hurryMinder();
    }
    if (loop.borrower() != null && driverWants.getAsBoolean()) {
      loop.wakeUp();
    }
    if (waiters > 0) {
      progress.signalAll();
    }
    if (sent && isCongested()) {
      await(() -> !isCongested(), Long.MAX_VALUE);
    }
    if (minderIdle) {
      minderIdle = false;
      minderWanted.signal();
    }
  }

  private void hurryMinder() {
    bursting = true;
    if (tickNanos > TICK_NANOS) {
      tickNanos = TICK_NANOS;
      LockSupport.unpark(minder);
    }
  }

  private boolean isCongested() {
    for (int i = 0; i < connections.size(); i++) {
      if (connections.get(i).isCongested()) {
        return true;
      }
    }
    return false;
  }

  private void flush() {
    if (unwrittenBytes > 0) {
      unwrittenBytes = 0;
      coalescer.written();
      onLoop(this::flushEach);
    }
  }

  private void flushEach() {
    for (int i = 0; i < connections.size(); i++) {
      connections.get(i).flush();
    }
  }

  /** Acts as the loop if it is free. If not, Netty passes the work to the thread that has it. */
  private void onLoop(Runnable action) {
    boolean borrowed = loop.borrow();
    try {
      action.run();
    } finally {
      if (borrowed) {
        loop.giveBack();
      }
    }
  }

  private void mind() {
    lock.lock();
    try {
      while (!closed) {
        boolean attended = loop.borrower() != null || waiters > 0;
        if (called) {
          tick(attended);
        } else if (attended) {
          minderIdle = true;
          minderWanted.awaitUninterruptibly();
        } else {
          // Asleep on the sockets it has no next tick, so whatever lingers must wake it.
          tickNanos = TICK_NANOS;
          drive(() -> closed || unwrittenBytes > 0, Long.MAX_VALUE);
        }
        // Nobody has a reason to interrupt this thread, and a set flag would make it spin.
        var unused = Thread.interrupted();
      }
    } finally {
      lock.unlock();
    }
  }

  private void tick(boolean attended) {
    called = false;
    if (unwrittenBytes > 0) {
      coalescer.stranded(System.nanoTime());
      flush();
    }
    if (!attended && !driven) {
      drive(() -> false, 0);
    }
    long nanos =
        (attended || driven) && !bursting
            ? Math.min(2 * tickNanos, LONGEST_TICK_NANOS)
            : TICK_NANOS;
    tickNanos = nanos;
    driven = false;
    bursting = false;
    lock.unlock();
    LockSupport.parkNanos(nanos);
    lock.lock();
  }

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public String hostName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return InetAddress.getLoopbackAddress().getHostName();
    }
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    heartbeats.stop();
    minderWanted.signal();
    LockSupport.unpark(minder);
    progress.signalAll();
    while (!loop.borrow()) {
      loop.wakeUp();
      progress.awaitUninterruptibly();
    }
    connections.forEach(Connection::close);
    loop.destroy();
    loop.giveBack();
  }
}
