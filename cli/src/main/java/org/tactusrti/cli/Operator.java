package org.tactusrti.cli;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.NotConnected;
import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.tactusrti.cli.command.Subcommand.WrongUsage;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.lrc.connection.Line;
import org.tactusrti.lrc.connection.Settings;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Service;
import org.tactusrti.wire.Transport;
import org.tactusrti.wire.net.Client;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Operation;
import picocli.CommandLine.Option;

/** The option that names a daemon, and requests to it. */
final class Operator {
  @Option(
      names = "--rti",
      paramLabel = "SETTINGS",
      description = "HOST:PORT, or any local settings designator. Default: as for a federate.")
  String designator = "";

  /** Makes the requests in turn, and gives the last reply. */
  Frame ask(Terminal terminal, Frame.Builder... requests)
      throws IOException, NotConnected, WrongUsage {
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
        return ask(dial(transport, settings), requests);
      } finally {
        transport.close();
      }
    } finally {
      lock.unlock();
    }
  }

  private static Line dial(Transport transport, Settings settings) throws IOException {
    try {
      return new Line(
          transport, settings.address(), settings.credentials(), Service.DIRECTORY, "the RTI");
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

  private static Frame ask(Line daemon, Frame.Builder... requests) throws NotConnected, Refused {
    Frame reply = Frame.getDefaultInstance();
    for (Frame.Builder request : requests) {
      reply = daemon.call(request);
      if (reply.hasRefusal()) {
        throw new Refused(reply.getRefusal());
      }
    }
    return reply;
  }

  static Frame.Builder operation(Operation.Kind kind, String federation, String subject) {
    return Frame.newBuilder()
        .setOperation(
            Operation.newBuilder().setKind(kind).setFederation(federation).setSubject(subject));
  }
}
