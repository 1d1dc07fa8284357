package org.tactusrti.lrc.connection;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.exceptions.NotConnected;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Transport;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;

/** The daemon or a FedExec, as an LRC talks to it: frames sent, and calls that wait for a reply. */
public final class Peer {
  private final Transport transport;
  private final String name;
  private final Link link;
  private final Map<Integer, Frame> replies = new HashMap<>();

  /** What came before there was a listener. */
  private final List<Packet> early = new ArrayList<>();

  private @Nullable Receiver listener;
  private @Nullable String failure;
  private int calls;

  /** Connects. The name stands for the peer in messages. */
  public Peer(Transport transport, Address address, long service, String name) throws IOException {
    this.transport = transport;
    this.name = name + " at " + address;
    this.link = transport.open(address, service, new Inbound());
  }

  /** Gives the listener every frame that is not a reply, from the first on. */
  public void listen(Receiver receiver) {
    listener = receiver;
    early.forEach(receiver::receive);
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
    link.send(frame);
  }

  public void send(Message.Builder message) {
    Packet packet = Packet.of(Frame.newBuilder().setMessage(message));
    if (message.getBestEffort()) {
      link.sendBestEffort(packet);
    } else {
      link.send(packet);
    }
  }

  /** Sends a request and waits for the reply, which may be a refusal. */
  public Frame call(Frame.Builder request) throws NotConnected {
    int call = ++calls;
    link.send(request.setCall(call));
    await(() -> replies.containsKey(call));
    return requireNonNull(replies.remove(call));
  }

  /** Returns once all that the peer had to say when this call reached it has arrived. */
  public void catchUp() throws NotConnected {
    call(Frames.done());
  }

  /** Waits for what the peer is bound to bring about. An interrupt is kept for the caller. */
  public void await(BooleanSupplier condition) throws NotConnected {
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

  /** Why the link has ended, or null while it has not. */
  public @Nullable String failure() {
    return failure;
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
      if (packet.frame().getCall() != 0) {
        replies.put(packet.frame().getCall(), packet.frame());
      } else if (listener != null) {
        listener.receive(packet);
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
