package org.tactusrti.devsfederate.mapping;

import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.realtime.RealTimeRun;
import org.tactusrti.devsfederate.session.RtiSession;

/**
 * Ties a run in real time to a federation. It neither regulates nor is constrained, and all its
 * messages go in receive order. {@link MappedFederate.Builder#joinInRealTime} makes one.
 *
 * <pre>{@code
 * RealTimeRun run = RealTimeRun.of(crane).build();
 * try (var federate = MappedFederate.builder(crane, "Harbour")
 *     .receive(crane.orders, "Order").send(crane.done, "Done").joinInRealTime(run)) {
 *   run.run(60);
 * }
 * }</pre>
 */
public final class RealTimeFederate implements AutoCloseable {
  private static final int MOST_PENDING_OUTPUTS = 10_000;
  private static final int MOST_NAMED = 20;
  private static final long POLL_MILLIS = 50;
  private static final long CLOSE_MILLIS = 5000;

  private interface Job {
    void run() throws RTIexception, InterruptedException;
  }

  private final RealTimeRun run;
  private final RtiSession session;
  private final Inbound inbound;
  private final Outbound outbound;
  private final BlockingQueue<Outbound.PendingOutput> pendingOutputs =
      new LinkedBlockingQueue<>(MOST_PENDING_OUTPUTS);

  // Neither job may run on the dispatcher's thread, as a call of the RTI can wait.
  private final Thread receiver = new Thread(() -> guard(this::receive), "tactus-federate-in");
  private final Thread sender = new Thread(() -> guard(this::send), "tactus-federate-out");

  private final AtomicReference<@Nullable Exception> failure = new AtomicReference<>();
  private volatile boolean closing;

  RealTimeFederate(
      RealTimeRun run,
      RtiSession session,
      MappedCallbacks callbacks,
      List<Mapping> inputs,
      List<Mapping> outputs,
      EncoderFactory encoders)
      throws RTIexception {
    this.run = run;
    this.session = session;
    this.inbound = new Inbound(session, callbacks, inputs, encoders);
    this.outbound = new Outbound(session, callbacks, outputs, encoders);
  }

  void start(@Nullable String label) throws RTIexception, InterruptedException {
    inbound.subscribe();
    outbound.publish();
    if (label != null) {
      session.synchronize(label);
    }
    outbound.forEachChannel(
        (mapping, channel) ->
            run.listen(
                (Output<?>) mapping.port(),
                value -> {
                  if (!pendingOutputs.offer(
                      new Outbound.PendingOutput(mapping, channel, value, 0))) {
                    run.note(
                        "the federation does not keep up with port "
                            + mapping.port()
                            + "; a value was dropped");
                  }
                }));
    for (Thread thread : List.of(receiver, sender)) {
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** It takes one callback at a time, so that a flood waits in the RTI, which slows its senders. */
  private void receive() throws RTIexception, InterruptedException {
    long skipped = 0;
    while (!closing) {
      try {
        inbound.feed(this::put);
      } catch (MappingException malformed) {
        run.note(
            ++skipped > MOST_NAMED
                ? "a further message was skipped"
                : "a message was skipped: " + malformed.getMessage());
        continue;
      }
      session.requireConnected("messages");
      session.rti.evokeCallback(POLL_MILLIS / 1e3);
    }
  }

  @SuppressWarnings("unchecked") // The translation has checked the value against the port's type.
  private void put(Mapping mapping, Object value, OptionalDouble stamp)
      throws InterruptedException {
    run.put((Input<Object>) mapping.port(), value);
  }

  private void send() throws RTIexception, InterruptedException {
    while (!closing || !pendingOutputs.isEmpty()) {
      Outbound.PendingOutput pending = pendingOutputs.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (pending != null) {
        pending.channel().send(pending.value(), null);
      }
      outbound.answerRequests();
    }
  }

  private void guard(Job job) {
    try {
      job.run();
    } catch (RTIexception | RuntimeException e) {
      if (failure.compareAndSet(null, e)) {
        run.note("the run was stopped, as its federate failed: " + e.getMessage());
        run.stop();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Stops the run, sends what is left, and resigns.
   *
   * @throws RTIexception if the federate had failed, as by losing the RTI
   * @throws MappingException if an output did not fit the FOM
   */
  @Override
  public void close() throws RTIexception {
    run.stop();
    closing = true;
    boolean interrupted = Thread.interrupted();
    try (session) {
      try {
        sender.join(CLOSE_MILLIS);
        receiver.join(CLOSE_MILLIS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
      if (!pendingOutputs.isEmpty()) {
        run.note(pendingOutputs.size() + " values were left unsent when the federate resigned");
      }
      Exception fault = failure.get();
      if (fault instanceof RTIexception refusal) {
        throw refusal;
      } else if (fault instanceof RuntimeException unchecked) {
        throw unchecked;
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
