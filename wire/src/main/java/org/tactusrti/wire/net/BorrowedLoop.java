package org.tactusrti.wire.net;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelPromise;
import io.netty.channel.DefaultChannelPromise;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.IoEventLoop;
import io.netty.channel.IoHandle;
import io.netty.channel.IoHandler;
import io.netty.channel.IoHandlerContext;
import io.netty.channel.IoRegistration;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.AbstractScheduledEventExecutor;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A Netty event loop with no thread of its own: whichever thread has borrowed it is the loop. So a
 * federate that waits for a callback reads its socket itself, with no hand-off. Netty's {@code
 * ManualIoEventLoop} comes close, but belongs to one thread for life.
 *
 * <p>The caller's lock guards {@link #borrow} and {@link #giveBack}.
 */
final class BorrowedLoop extends AbstractScheduledEventExecutor implements IoEventLoop {
  /** The selector rounds to the nearest millisecond; this makes it round up, and so not spin. */
  private static final long ROUNDING_NANOS = 499_999;

  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final io.netty.util.concurrent.Promise<Void> termination = newPromise();
  private final IoHandler handler = NioIoHandler.newFactory().newHandler(this);
  private final Patience patience = new Patience();
  private volatile @Nullable Thread borrower;
  private volatile boolean shutDown;

  /**
   * Whether tasks ran outside {@link #run}; the next run then returns at once, to show their
   * effect.
   */
  private boolean unreported;

  @Nullable Thread borrower() {
    return borrower;
  }

  /** Makes this thread the loop, unless a thread already is. */
  boolean borrow() {
    if (borrower != null) {
      return false;
    }
    borrower = Thread.currentThread();
    catchUp();
    return true;
  }

  /** Runs the tasks that other threads left, so that no write of this one overtakes theirs. */
  void catchUp() {
    unreported |= !tasks.isEmpty();
    runTasks();
  }

  void giveBack() {
    catchUp();
    borrower = null;
  }

  /** Handles what is ready, waiting up to this long for something to be. */
  void run(long nanos) {
    patience.nanos = unreported ? 0 : nanos;
    unreported = false;
    handler.run(patience);
    fetchFromScheduledTaskQueue(tasks);
    runTasks();
  }

  void wakeUp() {
    handler.wakeup();
  }

  /** Closes every channel and the selector. */
  void destroy() {
    handler.prepareToDestroy();
    runTasks();
    cancelScheduledTasks();
    shutDown = true;
    handler.destroy();
    termination.setSuccess(null);
  }

  private void runTasks() {
    for (Runnable task; (task = tasks.poll()) != null; ) {
      safeExecute(task);
    }
  }

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
    if (!inEventLoop()) {
      handler.wakeup();
    }
  }

  @Override
  public boolean inEventLoop(Thread thread) {
    return thread.equals(borrower);
  }

  @Override
  public io.netty.util.concurrent.Future<IoRegistration> register(IoHandle handle) {
    io.netty.util.concurrent.Promise<IoRegistration> registration = newPromise();
    try {
      return registration.setSuccess(handler.register(handle));
    } catch (Exception e) {
      return registration.setFailure(e);
    }
  }

  @Override
  @SuppressWarnings("deprecation")
  public ChannelFuture register(Channel channel) {
    return register(new DefaultChannelPromise(channel, this));
  }

  @Override
  @SuppressWarnings("deprecation")
  public ChannelFuture register(ChannelPromise promise) {
    return register(promise.channel(), promise);
  }

  @Override
  @SuppressWarnings("deprecation")
  public ChannelFuture register(Channel channel, ChannelPromise promise) {
    channel.unsafe().register(this, promise);
    return promise;
  }

  @Override
  public boolean isCompatible(Class<? extends IoHandle> type) {
    return handler.isCompatible(type);
  }

  @Override
  public boolean isIoType(Class<? extends IoHandler> type) {
    return type.isInstance(handler);
  }

  @Override
  public IoEventLoop next() {
    return this;
  }

  @Override
  public EventLoopGroup parent() {
    return this;
  }

  @Override
  public boolean isShuttingDown() {
    return shutDown;
  }

  @Override
  public boolean isShutdown() {
    return shutDown;
  }

  @Override
  public boolean isTerminated() {
    return termination.isDone();
  }

  @Override
  public io.netty.util.concurrent.Future<?> terminationFuture() {
    return termination;
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
    return termination.await(timeout, unit);
  }

  @Override
  public io.netty.util.concurrent.Future<?> shutdownGracefully(
      long quietPeriod, long timeout, TimeUnit unit) {
    execute(this::destroy);
    return termination;
  }

  @Override
  @SuppressWarnings("deprecation")
  public void shutdown() {
    execute(this::destroy);
  }

  private final class Patience implements IoHandlerContext {
    long nanos;

    /** Saying no to an interrupted thread also keeps Netty from clearing its flag. */
    @Override
    public boolean canBlock() {
      return nanos > 0 && tasks.isEmpty() && !Thread.currentThread().isInterrupted();
    }

    @Override
    public long delayNanos(long now) {
      long timer = deadlineNanos();
      long delay = Math.min(nanos, TimeUnit.HOURS.toNanos(1));
      return ROUNDING_NANOS
          + (timer < 0 ? delay : Math.max(0, Math.min(delay, timer - ticker().nanoTime())));
    }

    @Override
    public long deadlineNanos() {
      return nextScheduledTaskDeadlineNanos();
    }
  }
}
