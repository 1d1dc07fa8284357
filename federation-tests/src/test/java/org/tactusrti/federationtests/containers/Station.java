package org.tactusrti.federationtests.containers;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.OrderType.TIMESTAMP;
import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactusrti.federationtests.fixture.Conditions;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;

/**
 * A regulating and constrained federate that steps by 1. For each step it sends a reliable Report
 * and a best-effort Beacon, both stamped with the step's end. {@link StationOutput} reads what it
 * prints.
 *
 * <p>Its arguments are its name and then its orders: {@code meet=NAME,NAME} waits until those have
 * joined, {@code until=TIME} steps, and {@code hold} keeps time back until the connection is lost.
 */
public final class Station {
  private static final List<String> TRAFFIC = List.of("Report", "Beacon");

  private final Federate self;
  private final String name;
  private final Set<String> met = new HashSet<>();
  private long time;

  private Station(Federate self, String name) {
    this.self = self;
    this.name = name;
  }

  public static void main(String[] args) throws Exception {
    try (Federate self = new Federate("", HLA_EVOKED)) {
      Station station = new Station(self, args[0]);
      self.join(station.name);
      station.enter();
      awaitDatagram();
      long before = datagramsReceived();
      station.appear();
      for (String order : List.of(args).subList(1, args.length)) {
        station.obey(order.split("=", -1));
      }
      System.out.println("datagrams " + (datagramsReceived() - before));
    }
  }

  private void enter() throws RTIexception {
    self.regulating(1).rti.enableTimeConstrained();
    time = (long) Math.ceil(self.next(Heard.Constrained.class).time());
    System.out.println("joined " + time);
    for (String kind : TRAFFIC) {
      self.publish(kind).subscribe(kind);
      self.rti.changeInteractionOrderType(self.rti.getInteractionClassHandle(kind), TIMESTAMP);
    }
  }

  /** This comes last, so that whoever discovers its object knows that this station listens. */
  private void appear() throws RTIexception {
    self.publish("Target", List.of("Position")).rti.reserveObjectInstanceName(name);
    while (!(hear() instanceof Heard.Reserved)) {}
    self.rti.registerObjectInstance(self.rti.getObjectClassHandle("Target"), name);
    self.subscribe("Target", List.of("Position"));
    met.add(name);
  }

  /**
   * Subscribing to Beacon sets UDP up. TCP stands in until a probe has come back, and a short run
   * could be over by then.
   */
  private static void awaitDatagram() throws IOException, InterruptedException {
    for (long left = Conditions.PATIENCE.toMillis(); datagramsReceived() == 0; left -= 10) {
      if (left <= 0) {
        throw new IOException("no datagram came");
      }
      Thread.sleep(10);
    }
  }

  /** The kernel's count, for this network namespace. */
  private static long datagramsReceived() throws IOException {
    List<List<String>> table =
        Files.readAllLines(Path.of("/proc/net/snmp")).stream()
            .filter(line -> line.startsWith("Udp:"))
            .map(line -> List.of(line.split(" ", -1)))
            .toList();
    return Long.parseLong(table.get(1).get(table.get(0).indexOf("InDatagrams")));
  }

  private void obey(String[] order) throws RTIexception {
    switch (order[0]) {
      case "meet" -> {
        System.out.println("meeting " + order[1]);
        while (!met.containsAll(List.of(order[1].split(",", -1)))) {
          hear();
        }
      }
      case "until" -> {
        while (time < Long.parseLong(order[1])) {
          step();
        }
      }
      case "hold" -> {
        System.out.println("holding");
        while (!(hear() instanceof Heard.Lost)) {}
      }
      default -> throw new IllegalArgumentException("no such order: " + order[0]);
    }
  }

  private void step() throws RTIexception {
    time++;
    for (String kind : TRAFFIC) {
      InteractionClassHandle sent = self.rti.getInteractionClassHandle(kind);
      self.rti.sendInteraction(
          sent, self.values(sent, Map.of()), name.getBytes(UTF_8), self.time((double) time));
    }
    self.rti.timeAdvanceRequest(self.time((double) time));
    while (!(hear() instanceof Heard.Granted)) {}
  }

  private Heard hear() throws RTIexception {
    Heard heard = self.next();
    if (heard instanceof Heard.Discovered discovered) {
      met.add(discovered.object());
    } else if (heard instanceof Heard.Received received) {
      String kind = received.interactionClass().replace("HLAinteractionRoot.", "");
      Heard.Content content = received.content();
      System.out.println(kind + " " + content.tag() + " " + content.time().longValue());
    } else if (heard instanceof Heard.Granted granted) {
      System.out.println("granted " + (long) granted.time());
    } else if (heard instanceof Heard.Removed removed) {
      System.out.println("removed " + removed.object());
    } else if (heard instanceof Heard.Lost lost) {
      System.out.println("lost " + lost.reason());
    }
    return heard;
  }
}
