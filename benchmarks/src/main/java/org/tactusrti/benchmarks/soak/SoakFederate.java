package org.tactusrti.benchmarks.soak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateAmbassador.SupplementalReceiveInfo;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.stream.IntStream;
import org.tactusrti.benchmarks.BenchmarkFederate;
import org.tactusrti.benchmarks.ChildProcess;

/**
 * A federate of the soak. In each step of its time it sends a numbered note in timestamp order, one
 * in receive order, and a best-effort update. It takes its orders, a line each, on standard input.
 *
 * <p>Lock step alone would stay on the hub. So every second federate has the setting {@code
 * links=direct}, and half of each kind send bursts for a while, which changes their routes.
 */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
final class SoakFederate extends BenchmarkFederate {
  /** Starts each line that is for the soak, and not the JVM's own. */
  static final String MARK = "soak: ";

  private static final int STEPS_OF_A_CYCLE = 200;
  private static final int STEPS_WITH_BURSTS = 10;
  private static final int BURST_LENGTH = 60;

  private final SequenceChecker sequences = new SequenceChecker();
  private final BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));

  private SoakFederate(int number) throws RTIexception {
    super("Soak", number, Duration.ZERO);
  }

  /** The arguments are the address, its number, and how many start together. */
  public static void main(String[] args) {
    int number = Integer.parseInt(args[1]);
    ChildProcess.runOrExit(
        "walker " + number, () -> new SoakFederate(number).run(args[0], Integer.parseInt(args[2])));
  }

  private void run(String address, int founders) throws RTIexception, IOException {
    if (number < founders) {
      IntStream.range(0, founders).forEach(sequences::expectAll);
    }
    connect(number % 2 == 0 ? address + ";links=direct" : address);
    createOrJoin(requireNonNull(SoakFederate.class.getResource("Soak.xml")));
    HLAfloat64TimeFactory times = (HLAfloat64TimeFactory) rti.getTimeFactory();
    rti.enableTimeRegulation(times.makeInterval(1));
    awaitGrant();
    rti.enableTimeConstrained();
    awaitGrant();

    InteractionClassHandle note = rti.getInteractionClassHandle("Note");
    rti.publishInteractionClass(note);
    rti.subscribeInteractionClass(note);
    ObjectClassHandle federate = rti.getObjectClassHandle("Walker");
    AttributeHandleValueMap place = rti.getAttributeHandleValueMapFactory().create(1);
    place.put(rti.getAttributeHandle(federate, "Place"), new byte[64]);
    AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
    attributes.addAll(place.keySet());
    rti.publishObjectClassAttributes(federate, attributes);
    rti.subscribeObjectClassAttributes(federate, attributes);
    ObjectInstanceHandle self = rti.registerObjectInstance(federate);
    ParameterHandleValueMap none = rti.getParameterHandleValueMapFactory().create(0);

    ask("ready");
    long sent = 0;
    long steps = 0;
    for (; !orders.ready(); steps++) {
      for (long end = sent + notesIn(steps); sent < end; sent++) {
        byte[] tag =
            ByteBuffer.allocate(Integer.BYTES + Long.BYTES).putInt(number).putLong(sent).array();
        rti.sendInteraction(note, none, tag);
        rti.sendInteraction(note, none, tag, times.makeTime(now() + 1));
      }
      rti.updateAttributeValues(self, place, null);
      rti.timeAdvanceRequest(times.makeTime(now() + 1));
      awaitGrant();
    }
    var unused = orders.readLine();
    // Granted once all have stopped, and so after their last notes.
    rti.timeAdvanceRequest(times.makeTime(1e15));
    awaitGrant();
    for (String other : ask(steps + " " + sent).split(" ", -1)) {
      String[] count = other.split("=", -1);
      if (Integer.parseInt(count[0]) != number) {
        sequences.close(Integer.parseInt(count[0]), Long.parseLong(count[1]));
      }
    }
    ask(sequences.received + " " + sequences.lost + " " + sequences.doubled);
  }

  /** How many notes of each kind it sends in a step. */
  private int notesIn(long step) {
    return number % 4 < 2 && step % STEPS_OF_A_CYCLE < STEPS_WITH_BURSTS ? BURST_LENGTH : 1;
  }

  private String ask(String line) throws IOException {
    System.out.println(MARK + line);
    String order = orders.readLine();
    if (order == null) {
      throw new IOException("the soak has ended");
    }
    return order;
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle note,
      ParameterHandleValueMap none,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      SupplementalReceiveInfo info) {
    hear(tag, false);
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle note,
      ParameterHandleValueMap none,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      LogicalTime time,
      OrderType received,
      SupplementalReceiveInfo info) {
    hear(tag, true);
  }

  private void hear(byte[] tag, boolean stamped) {
    ByteBuffer in = ByteBuffer.wrap(tag);
    sequences.hear(in.getInt(), stamped, in.getLong());
  }
}
