package org.tactusrti.lrc.callback;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Transport;

/**
 * Makes the callbacks of one connection, one at a time and without the LRC's lock: on the thread
 * that evokes them, or in the immediate model on a thread of their own.
 */
public final class Dispatcher {
  private final Lock lock;
  private final Transport transport;
  private final Callbacks callbacks;
  private final FederateAmbassador federate;
  private final BooleanSupplier enabled;
  private final boolean immediate;
  private final BooleanSupplier wakeUp = this::shouldWake;
  private @Nullable Thread delivering;
  private boolean stopped;

  public Dispatcher(
      Lock lock,
      Transport transport,
      Callbacks callbacks,
      FederateAmbassador federate,
      CallbackModel model,
      BooleanSupplier enabled) {
    this.lock = lock;
    this.transport = transport;
    this.callbacks = callbacks;
    this.federate = federate;
    this.enabled = enabled;
    this.immediate = model == CallbackModel.HLA_IMMEDIATE;
  }

  /**
   * Starts the immediate model's thread.
   *
   * @param whenFailed takes a {@link Failure}, for which that thread has no caller
   */
  public void start(Consumer<String> whenFailed) {
    if (immediate) {
      Thread thread = new Thread(() -> deliverUntilStopped(whenFailed), "tactus-callbacks");
      thread.setDaemon(true);
      thread.start();
    }
  }

  public void stop() {
    stopped = true;
  }

  public boolean isInCallback() {
    return Thread.currentThread().equals(delivering);
  }

  /**
   * Waits until a callback has been made, or the time is up.
   *
   * @return whether more are ready
   */
  public boolean evokeOne(long nanos) {
    if (immediate || stopped) {
      return idle(lock, nanos);
    }
    deliverWithin(nanos);
    return isReady();
  }

  /**
   * Makes callbacks for at least {@code minimum}, and goes on up to {@code maximum} while more are
   * ready.
   *
   * @return whether more are ready
   */
  public boolean evokeMany(long minimum, long maximum) {
    if (immediate || stopped) {
      return idle(lock, minimum);
    }
    long start = System.nanoTime();
    long elapsed = 0;
    while (deliverWithin(minimum - elapsed)
        && (elapsed = System.nanoTime() - start) < Math.max(minimum, maximum)) {}
    return isReady();
  }

  /** An evoke that can have no callback still takes its time: federates evoke in loops. */
  public static boolean idle(Lock lock, long nanos) {
    lock.unlock();
    try {
      TimeUnit.NANOSECONDS.sleep(nanos);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      lock.lock();
    }
    return false;
  }

  private void deliverUntilStopped(Consumer<String> whenFailed) {
    while (true) {
      lock.lock();
      try {
        if (stopped) {
          return;
        }
        // A callback that interrupts itself must not leave this thread spinning.
        var unused = Thread.interrupted();
        deliverWithin(Long.MAX_VALUE);
      } catch (Failure e) {
        whenFailed.accept(String.valueOf(e.getMessage()));
      } catch (RuntimeException e) {
        // A callback's own exceptions do not come here, so the LRC or a time type has failed.
        LogManager.getLogger(Dispatcher.class).error("could not prepare a callback", e);
        whenFailed.accept("a callback could not be prepared: " + e);
      } catch (Error e) {
        // No caller would see it, and without this thread the federate would hear nothing more.
        warn(e);
      } finally {
        lock.unlock();
      }
    }
  }

  private boolean deliverWithin(long nanos) {
    if (deliver()) {
      return true;
    }
    long start = System.nanoTime();
    for (long left = nanos;
        !stopped && transport.await(wakeUp, left);
        left = nanos - (System.nanoTime() - start)) {
      if (deliver()) {
        return true;
      }
    }
    return false;
  }

  private boolean shouldWake() {
    return stopped || isReady();
  }

  private boolean isReady() {
    return !stopped && delivering == null && enabled.getAsBoolean() && callbacks.isReady();
  }

  private boolean deliver() {
    Callback callback = isReady() ? callbacks.next() : null;
    if (callback == null) {
      return false;
    }
    delivering = Thread.currentThread();
    transport.endCall();
    lock.unlock();
    try {
      callback.invoke(federate);
    } catch (Exception e) {
      // Other JVM languages throw checked exceptions that they do not declare.
      warn(e);
    } finally {
      lock.lock();
      delivering = null;
    }
    return true;
  }

  private static void warn(Throwable failure) {
    LogManager.getLogger(Dispatcher.class)
        .warn("a callback failed; going on with the next", failure);
  }
}
