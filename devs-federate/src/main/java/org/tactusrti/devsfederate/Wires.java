package org.tactusrti.devsfederate;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tactusrti.devs.Moment;
import org.tactusrti.devs.Simulator;

/** One federate's couplings to the others, as Y interactions, with a count for each pair. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole array of its own.
final class Wires {
  private static final byte[] NO_TAG = {};

  private record Source(ByteBuffer model, ByteBuffer port) {}

  private record Destination(ByteBuffer name, InteractionClassHandle y) {}

  final Map<String, Long> sent = new TreeMap<>();
  final Map<String, Long> received = new TreeMap<>();
  private final Participant self;
  private final Crossings crossings;
  private final EncoderFactory encoders = Protocol.encoders();
  private final Map<String, Destination> destinations = new HashMap<>();
  private final ParameterHandle src;
  private final ParameterHandle dest;
  private final ParameterHandle port;
  private final ParameterHandle value;

  /** Declares the federate's interests. */
  Wires(Participant self, Crossings crossings) throws RTIexception {
    this.self = self;
    this.crossings = crossings;
    RTIambassador rti = self.rti;
    InteractionClassHandle y = rti.getInteractionClassHandle("Y");
    src = rti.getParameterHandle(y, "src");
    dest = rti.getParameterHandle(y, "dest");
    port = rti.getParameterHandle(y, "port");
    value = rti.getParameterHandle(y, "value");
    List<String> federates = self.plan.federates();
    for (int i = 0; i < federates.size(); i++) {
      String federate = federates.get(i);
      InteractionClassHandle to = rti.getInteractionClassHandle(Protocol.yClass(i));
      destinations.put(federate, new Destination(text(federate), to));
      if (federate.equals(self.name)) {
        rti.subscribeInteractionClass(to);
      } else {
        rti.publishInteractionClass(to);
      }
    }
  }

  /**
   * Sends what the simulator's models send to other federates, and gives it what those send here.
   */
  void connect(Simulator simulator) {
    crossings
        .from(self.name)
        .forEach(
            crossing -> {
              Source source = source(crossing);
              simulator.listen(
                  crossing.port(), (output, arrival) -> send(crossing, source, output, arrival));
            });
    Map<Source, Crossings.Crossing> incoming = new HashMap<>();
    crossings.to(self.name).forEach(crossing -> incoming.put(source(crossing), crossing));
    self.heard.handlers.put(
        requireNonNull(destinations.get(self.name)).y(),
        (values, time) -> {
          Crossings.Crossing crossing =
              requireNonNull(
                  incoming.get(
                      new Source(
                          ByteBuffer.wrap(values.get(src)), ByteBuffer.wrap(values.get(port)))),
                  "it is from a port that does not lead here");
          simulator.deliver(
              crossing.port(),
              crossing.codec().decode(requireNonNull(values.get(value))),
              Steps.round(requireNonNull(time)));
          received.merge(crossing.from(), 1L, Long::sum);
        });
  }

  private void send(Crossings.Crossing crossing, Source source, Object output, Moment arrival) {
    if (arrival.time() > self.plan.until || arrival.isNever()) {
      return;
    }
    try {
      ParameterHandleValueMap values = self.rti.getParameterHandleValueMapFactory().create(4);
      values.put(src, source.model().array());
      values.put(port, source.port().array());
      values.put(value, crossing.codec().encode(output));
      for (String federate : crossing.to()) {
        Destination to = requireNonNull(destinations.get(federate));
        values.put(dest, to.name().array());
        self.rti.sendInteraction(to.y(), values, NO_TAG, Steps.transitions(arrival));
        sent.merge(federate, 1L, Long::sum);
      }
    } catch (RTIexception e) {
      throw new IllegalStateException(
          "cannot send on port " + crossing.port().name() + ": " + e.getMessage(), e);
    }
  }

  private Source source(Crossings.Crossing crossing) {
    return new Source(text(crossing.port().model().path()), text(crossing.port().name()));
  }

  private ByteBuffer text(String text) {
    return ByteBuffer.wrap(encoders.createHLAunicodeString(text).toByteArray());
  }
}
