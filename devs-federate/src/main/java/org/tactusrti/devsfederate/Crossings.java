package org.tactusrti.devsfederate;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.encoding.EncoderFactory;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.Output;
import org.tactusrti.devsfederate.codec.ValueCodec;
import org.tactusrti.devsfederate.time.SuperdenseInterval;

/** The atomic outputs whose values leave their federate. */
record Crossings(List<Crossing> all) {

  /** One output, the federate that it is in, and the others that it leads to. */
  record Crossing(Output<?> port, String from, Set<String> to, ValueCodec codec) {}

  /**
   * Finds them.
   *
   * @throws ModelException if one is of a type that cannot cross
   */
  static Crossings of(Network network, Map<Atomic, String> places) {
    EncoderFactory encoders = Protocol.encoders();
    Map<Type, ValueCodec> codecs = new HashMap<>();
    List<Crossing> all = new ArrayList<>();
    network
        .outputs()
        .forEach(
            port -> {
              String from = requireNonNull(places.get(port.model()));
              Set<String> to = new TreeSet<>();
              network.destinations(port).stream()
                  .map(input -> places.get(input.model()))
                  .filter(place -> place != null && !place.equals(from))
                  .forEach(to::add);
              try {
                if (!to.isEmpty()) {
                  all.add(
                      new Crossing(
                          port,
                          from,
                          to,
                          codecs.computeIfAbsent(
                              port.type(), type -> ValueCodec.of(type, encoders))));
                }
              } catch (IllegalArgumentException e) {
                throw new ModelException(
                    port.model(),
                    "port "
                        + port.name()
                        + " leads to federate "
                        + to.iterator().next()
                        + ", but "
                        + e.getMessage());
              }
            });
    return new Crossings(all);
  }

  Stream<Crossing> from(String federate) {
    return all.stream().filter(crossing -> crossing.from().equals(federate));
  }

  Stream<Crossing> to(String federate) {
    return all.stream().filter(crossing -> crossing.to().contains(federate));
  }

  /**
   * One step, after the least delay of what leaves the federate: every arrival is at step 1 or
   * later.
   */
  SuperdenseInterval lookahead(String federate) {
    double least =
        from(federate).mapToDouble(crossing -> crossing.port().leastDelay()).min().orElse(0);
    return new SuperdenseInterval(least, 1);
  }
}
