package org.tactusrti.wire.net;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Credentials;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Policy;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Token;
import org.tactusrti.wire.Transport;
import org.tactusrti.wire.proto.Frame;

/** A client, with the lock that its contract asks for. */
final class Caller implements AutoCloseable {
  /** The policy of a port that lets any caller in. */
  static final Policy OPEN = new Policy(Limits.DEFAULT, Token.NONE, null);

  private final Lock lock = new ReentrantLock();
  private final Transport transport = Client.start(lock);

  Link open(int port, long service, Receiver receiver) throws IOException {
    lock.lock();
    try {
      return transport.open(new Address("localhost", port), Credentials.NONE, service, receiver);
    } finally {
      transport.endCall();
      lock.unlock();
    }
  }

  void send(Link link, int call) {
    send(link, Frames.done().setCall(call));
  }

  void send(Link link, Frame.Builder frame) {
    lock.lock();
    try {
      link.send(frame);
      transport.endCall();
    } finally {
      lock.unlock();
    }
  }

  void leave(Link link, String reason) {
    lock.lock();
    try {
      link.close(reason);
      transport.endCall();
    } finally {
      lock.unlock();
    }
    close();
  }

  @Override
  public void close() {
    lock.lock();
    try {
      transport.close();
    } finally {
      lock.unlock();
    }
  }
}
