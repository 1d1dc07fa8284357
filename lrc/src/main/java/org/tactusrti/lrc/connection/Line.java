package org.tactusrti.lrc.connection;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.exceptions.NotConnected;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Credentials;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Transport;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Refusal;

/** A connection to the daemon or a FedExec: frames sent, and calls that wait for a reply. */
public final class Line {
  /** How long an interrupted thread still waits for an answer that it could do without. */
  private static final long GRACE_NANOS = 1_000_000_000;

  private final Transport transport;
  private final String name;
  private final Link link;
  private final FedExecMemory memory = new FedExecMemory(this);
  private final Receiver inbound = new Inbound();
  private final Map<Integer, Frame> replies = new HashMap<>();

  /** The calls whose answers nobody waits for any more. */
  private final Set<Integer> abandoned = new HashSet<>();

  /** What came before there was a listener. */
  private final List<Packet> early = new ArrayList<>();

  private @Nullable Receiver listener;
  private @Nullable String failure;
  private int calls;

  /** The weight of what has been sent on credit, and of all that has arrived reliably. */
  private long spent;

  private long received;

  /** Whether a frame is being acted on, so that nothing may wait for another. */
  private boolean receiving;

  /** Connects. The name stands for the peer in messages. */
  public Line(
      Transport transport, Address address, Credentials credentials, long service, String name)
      throws IOException {
    this.transport = transport;
    this.name = name + " at " + address;
    this.link = transport.open(address, credentials, service, inbound);
  }

  /** Gives the listener every frame that is not a reply, from the first on. */
  public void listen(Receiver receiver) {
    listener = receiver;
    early.forEach(this::deliver);
    early.clear();
    receiver.settle();
    if (failure != null) {
      receiver.lost(failure);
    }
  }

  /** Stops listening; only replies are of interest from now on. */
  public void ignore() {
    listener = null;
  }

  public void send(Frame.Builder frame) {
    Packet packet = Packet.of(frame);
    if (packet.frame().getMessage().getBestEffort()) {
      link.sendBestEffort(packet);
    } else {
      sendReliably(packet);
    }
  }

  private void sendReliably(Packet packet) {
    spent += packet.needsCredit() ? packet.weight() : 0;
    link.send(packet);
  }

  /** Sends a request and waits for the reply, which may be a refusal. */
  public Frame call(Frame.Builder request) throws NotConnected {
    int call = ++calls;
    Packet packet = Packet.of(request.setCall(call));
    int size = packet.frame().getSerializedSize();
    if (size > limits().frameBytes()) {
      return Frames.refusal(Refusal.Reason.OTHER, Bytes.excess("the request", size, limits()))
          .build();
    }
    sendReliably(packet);
    await(() -> replies.containsKey(call));
    return requireNonNull(replies.remove(call));
  }

  /** As {@link #call}, for a question that an interrupt may end; the answer is then null. */
  @Nullable Frame ask(Frame.Builder question) throws NotConnected {
    int call = ++calls;
    sendReliably(Packet.of(question.setCall(call)));
    if (!awaitAnswer(() -> replies.containsKey(call))) {
      abandoned.add(call);
    }
    return replies.remove(call);
  }

  /**
   * As {@link #call}, where only the waiting matters. A service that the RTI calls for a federate
   * does not wait.
   */
  void confirm(Frame.Builder request) throws NotConnected {
    if (receiving) {
      send(request);
    } else {
      call(request);
    }
  }

  private void deliver(Packet packet) {
    receiving = true;
    try {
      if (listener != null) {
        listener.receive(packet);
      }
    } finally {
      receiving = false;
    }
  }

  /** Waits for another thread's call to end, unless the link has, or nothing may wait now. */
  void awaitOtherCall(BooleanSupplier ended) {
    try {
      if (!receiving) {
        await(ended);
      }
    } catch (NotConnected e) {
      // That call ends with the link, and the next to need the link will hear of it.
    }
  }

  /** Waits for what the peer is bound to bring about. An interrupt is kept for the caller. */
  private void await(BooleanSupplier condition) throws NotConnected {
    boolean interrupted = false;
    while (!condition.getAsBoolean() && failure == null) {
      interrupted |= Thread.interrupted();
      transport.await(() -> failure != null || condition.getAsBoolean(), Long.MAX_VALUE);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (!condition.getAsBoolean()) {
      throw new NotConnected(requireNonNull(failure));
    }
  }

  /**
   * As {@link #await}, but an interrupt leaves the peer only a second more. A thread whose flag is
   * set is therefore served like any other while the peer answers promptly.
   *
   * @return whether the condition holds
   */
  boolean awaitAnswer(BooleanSupplier condition) throws NotConnected {
    if (awaitInterruptibly(condition, Long.MAX_VALUE)) {
      return true;
    }
    boolean interrupted = Thread.interrupted();
    try {
      return awaitInterruptibly(condition, GRACE_NANOS);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Waits until the condition holds, the time is up or the thread is interrupted. */
  boolean awaitInterruptibly(BooleanSupplier condition, long nanos) throws NotConnected {
    if (failure == null && !condition.getAsBoolean()) {
      transport.await(() -> failure != null || condition.getAsBoolean(), nanos);
    }
    boolean holds = condition.getAsBoolean();
    if (!holds && failure != null) {
      throw new NotConnected(failure);
    }
    return holds;
  }

  public Limits limits() {
    return link.limits();
  }

  FedExecMemory memory() {
    return memory;
  }

  long spent() {
    return spent;
  }

  long received() {
    return received;
  }

  boolean isInterrupted() {
    return Thread.currentThread().isInterrupted();
  }

  boolean isReceiving() {
    return receiving;
  }

  /** Why the link has ended, or null while it has not. */
  public @Nullable String failure() {
    return failure;
  }

  /** Ends the link because of a fault at this end, and tells both the peer and the listener. */
  public void fail(String reason) {
    if (failure == null) {
      link.close(reason);
      inbound.lost(reason);
    }
  }

  public void close() {
    if (failure == null) {
      failure = "this federate has left " + name;
    }
    link.close();
  }

  private final class Inbound implements Receiver {
    @Override
    public void receive(Packet packet) {
      received += packet.frame().getMessage().getBestEffort() ? 0 : packet.weight();
      if (packet.frame().getCall() != 0) {
        if (!abandoned.remove(packet.frame().getCall())) {
          replies.put(packet.frame().getCall(), packet.frame());
        }
      } else if (packet.frame().hasMemoryNotice()) {
        memory.hear(packet.frame().getMemoryNotice());
      } else if (listener != null) {
        deliver(packet);
      } else {
        early.add(packet);
      }
    }

    @Override
    public void lost(String reason) {
      failure = "lost " + name + ": " + reason;
      if (listener != null) {
        listener.lost(failure);
      }
    }

    @Override
    public void settle() {
      if (listener != null && failure == null) {
        listener.settle();
      }
    }
  }
}
