package org.tactusrti.cli;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.tactusrti.cli.command.Subcommand.WrongUsage;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.lrc.connection.Settings;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.OperatorPacket;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Service;
import org.tactusrti.wire.Transport;
import org.tactusrti.wire.net.Client;
import org.tactusrti.wire.proto.OperatorReply;
import org.tactusrti.wire.proto.OperatorRequest;
import picocli.CommandLine.Option;

/**
 * The option {@code --rti}, and a connection that sends operator requests to the daemon it names.
 */
final class DaemonClient {
  @Option(
      names = "--rti",
      paramLabel = "SETTINGS",
      description = "HOST:PORT, or any local settings designator. Default: as for a federate.")
  String designator = "";

  /** Makes the requests in turn, and gives the last reply. */
  OperatorReply ask(Terminal terminal, OperatorRequest... requests) throws IOException, WrongUsage {
    Settings settings;
    try {
      settings = Settings.of(designator, System.getenv(), terminal::note);
    } catch (InvalidLocalSettingsDesignator e) {
      throw new WrongUsage(String.valueOf(e.getMessage()));
    }
    Lock lock = new ReentrantLock();
    lock.lock();
    try {
      Transport transport = Client.start(lock);
      try {
        Replies replies = new Replies(transport, settings.address());
        Link daemon = dial(transport, settings, replies);
        OperatorReply reply = OperatorReply.getDefaultInstance();
        for (OperatorRequest request : requests) {
          daemon.send(new OperatorPacket(request));
          reply = replies.next();
        }
        return reply;
      } finally {
        transport.close();
      }
    } finally {
      lock.unlock();
    }
  }

  private static Link dial(Transport transport, Settings settings, Receiver receiver)
      throws IOException {
    try {
      return transport.open(
          settings.address(), settings.credentials(), Service.DIRECTORY, receiver);
    } catch (Refused e) {
      throw new IOException(
          "the RTI at " + settings.address() + " did not let this command in: " + e.getMessage(),
          e);
    } catch (IOException e) {
      throw new IOException(
          "no RTI at "
              + settings.address()
              + " ("
              + e.getMessage()
              + "); start one with \"tactus rti-exec\" or give --rti",
          e);
    }
  }

  static OperatorRequest request(OperatorRequest.Kind kind, String federation, String subject) {
    return OperatorRequest.newBuilder()
        .setKind(kind)
        .setFederation(federation)
        .setSubject(subject)
        .build();
  }

  /** What the daemon sends back. */
  private static final class Replies implements Receiver {
    private final Transport transport;
    private final Address address;
    private @Nullable OperatorReply unread;
    private @Nullable String loss;

    Replies(Transport transport, Address address) {
      this.transport = transport;
      this.address = address;
    }

    /** Waits for the next reply, and throws it if it is a refusal. */
    OperatorReply next() throws IOException {
      transport.await(() -> unread != null || loss != null, Long.MAX_VALUE);
      OperatorReply reply = unread;
      unread = null;
      if (reply == null) {
        throw new IOException(
            "lost the RTI at " + address + ": " + (loss == null ? "interrupted" : loss));
      } else if (reply.hasRefusal()) {
        throw new Refused(reply.getRefusal());
      }
      return reply;
    }

    @Override
    public void receive(Packet packet) {
      if (packet instanceof OperatorPacket reply) {
        unread = reply.read(OperatorReply.parser());
      }
    }

    @Override
    public void lost(String reason) {
      loss = reason;
    }
  }
}
