package org.tactusrti.devsfederate.converter;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.TypeOf;

/**
 * A {@link Server} as an atomic model. The time of the next event is unknown until the server has
 * answered, so the call is made within the external transition: X is passed on, DONE is withheld
 * until the reply, and the result is kept to be sent as Y when its STAR comes.
 */
@SuppressWarnings("this-escape") // Its parts only keep the reference until the run begins.
public class ServerConverter<Q, R> extends Atomic {
  /** Takes requests. */
  public final Input<Q> in;

  /** Gives each result once its service time has passed. */
  public final Output<R> out;

  private final Server<Q, R> server;

  /** By the time they are to be sent, and then in the order of their requests. */
  private final NavigableMap<Double, List<Server.Reply<R>>> replies = new TreeMap<>();

  public ServerConverter(Class<Q> requestType, Class<R> resultType, Server<Q, R> server) {
    in = input("in", requestType);
    out = output("out", resultType);
    this.server = server;
  }

  /** For requests or results of a generic type. */
  public ServerConverter(TypeOf<Q> requestType, TypeOf<R> resultType, Server<Q, R> server) {
    in = input("in", requestType);
    out = output("out", resultType);
    this.server = server;
  }

  @Override
  protected final void external(double elapsed) {
    for (Q request : in) {
      Server.Reply<R> reply = call(request);
      double time = reply.serviceTime();
      if (!(time >= out.leastDelay() && now() + time < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "the server gave "
                + time
                + " as the service time of "
                + request
                + "; it must be finite and at least "
                + out.leastDelay());
      }
      double sending = sendsAhead() ? now() : now() + time;
      replies.computeIfAbsent(sending, first -> new ArrayList<>(1)).add(reply);
    }
    holdUntilNextReply();
  }

  /** A least delay promises that a result is sent well before it arrives, so it is sent at once. */
  private boolean sendsAhead() {
    return out.leastDelay() > 0;
  }

  private Server.Reply<R> call(Q request) {
    try {
      return requireNonNull(server.serve(request, now(), random()), "its reply was null");
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new IllegalStateException("the server failed on " + request + ": " + e, e);
    }
  }

  @Override
  protected final void output() {
    for (Server.Reply<R> reply : replies.firstEntry().getValue()) {
      out.sendAfter(sendsAhead() ? reply.serviceTime() : 0, reply.result());
    }
  }

  @Override
  protected final void internal() {
    replies.pollFirstEntry();
    holdUntilNextReply();
  }

  private void holdUntilNextReply() {
    holdUntil(replies.isEmpty() ? Double.POSITIVE_INFINITY : replies.firstKey());
  }
}
