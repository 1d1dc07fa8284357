package org.tactusrti.devsfederate;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Port;
import org.tactusrti.devsfederate.codec.ValueCodec;
import org.tactusrti.devsfederate.time.SuperdenseInterval;

/** The output ports of atomic models that are coupled to a model in another federate. */
record RemoteOutputs(List<RemoteOutput> all, EncoderFactory encoders) {

  /** One such port, the federate that it is in, and the other federates that it leads to. */
  record RemoteOutput(Output<?> port, String from, SortedSet<String> to, ValueCodec codec) {}

  /**
   * Finds them.
   *
   * @throws ModelException if one is of a type that cannot cross federates
   */
  static RemoteOutputs of(Network network, Map<Atomic, String> places) {
    EncoderFactory encoders = encoderFactory();
    Map<Type, ValueCodec> codecs = new HashMap<>();
    List<RemoteOutput> all = new ArrayList<>();
    for (Output<?> port : network.outputs().toList()) {
      String from = requireNonNull(places.get(port.model()));
      SortedSet<String> to = new TreeSet<>();
      for (Port<?> destination : network.destinations(port)) {
        String place = places.get(destination.model());
        if (place != null && !place.equals(from)) {
          to.add(place);
        }
      }
      if (!to.isEmpty()) {
        ValueCodec codec = codecs.get(port.type());
        if (codec == null) {
          codec = codec(port, to.first(), encoders);
          codecs.put(port.type(), codec);
        }
        all.add(new RemoteOutput(port, from, to, codec));
      }
    }
    return new RemoteOutputs(all, encoders);
  }

  private static ValueCodec codec(Output<?> port, String destination, EncoderFactory encoders) {
    try {
      return ValueCodec.of(port.type(), encoders);
    } catch (IllegalArgumentException e) {
      throw new ModelException(
          port.model(),
          "port " + port.name() + " leads to federate " + destination + ", but " + e.getMessage());
    }
  }

  private static EncoderFactory encoderFactory() {
    try {
      return RtiFactoryFactory.getRtiFactory().getEncoderFactory();
    } catch (RTIinternalError e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  /** Whether any of them declares a least delay above zero. */
  boolean haveDelays() {
    for (RemoteOutput output : all) {
      if (output.port().leastDelay() > 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * The least delay of what leaves the federate, plus one step. The step is there because every
   * value arrives at step 1 or later.
   */
  SuperdenseInterval lookahead(String federate) {
    double least = Double.NaN;
    for (RemoteOutput output : all) {
      if (output.from().equals(federate)) {
        double delay = output.port().leastDelay();
        least = Double.isNaN(least) ? delay : Math.min(least, delay);
      }
    }
    return new SuperdenseInterval(Double.isNaN(least) ? 0 : least, 1);
  }
}
