package org.tactusrti.devsfederate.mapping;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Set;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devsfederate.mapping.Mapping.Bound;

/** Feeds the model's inputs from interactions and reflections. */
final class Inbound {
  /** Another federate's object, with the latest value of each attribute. */
  private record Known(String name, String className, Map<AttributeHandle, byte[]> values) {}

  private final RTIambassador rti;
  private final Queue<Notice> notices;
  private final Simulator simulator;
  private final List<Bound<InteractionClassHandle, ParameterHandle>> interactions =
      new ArrayList<>();
  private final List<Bound<ObjectClassHandle, AttributeHandle>> objectClasses = new ArrayList<>();
  private final Map<ObjectInstanceHandle, Known> objects = new HashMap<>();

  Inbound(
      Membership membership, Simulator simulator, List<Mapping> mappings, EncoderFactory encoders)
      throws RTIexception {
    this.rti = membership.rti;
    this.notices = membership.callbacks.notices;
    this.simulator = simulator;
    for (Mapping mapping : mappings) {
      if (mapping.kind() == Mapping.Kind.INTERACTION) {
        interactions.add(mapping.toInteraction(rti, encoders));
      } else {
        objectClasses.add(mapping.toObjectClass(rti, encoders));
      }
    }
  }

  void subscribe() throws RTIexception {
    for (var interaction : interactions) {
      rti.subscribeInteractionClass(interaction.handle());
    }
    for (var objectClass : objectClasses) {
      // An object is reflected by the subscription at its known class alone, so that one must
      // include what the ports of the superclasses want.
      AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
      objectClasses.stream()
          .filter(other -> other.covers(objectClass.fullName()))
          .forEach(other -> attributes.addAll(other.translation().handles()));
      rti.subscribeObjectClassAttributes(objectClass.handle(), attributes);
    }
  }

  /**
   * Hands the model all that has come, in the order of its coming.
   *
   * @param now the time of what has no timestamp; infinite if the federate has run out of time
   */
  void feed(double now) throws RTIexception {
    for (Notice notice; (notice = notices.poll()) != null; ) {
      if (notice instanceof Notice.Interaction interaction) {
        receive(interaction, now);
      } else if (notice instanceof Notice.Reflection reflection) {
        reflect(reflection, now);
      } else if (notice instanceof Notice.Discovery found) {
        objects.put(
            found.object(),
            new Known(found.name(), rti.getObjectClassName(found.type()), new HashMap<>()));
      } else if (notice instanceof Notice.Removal removal) {
        objects.remove(removal.object());
      }
    }
  }

  private void receive(Notice.Interaction interaction, double now) throws RTIexception {
    String className = rti.getInteractionClassName(interaction.type());
    for (var bound : interactions) {
      if (bound.covers(className)) {
        inject(
            bound.mapping(),
            bound.translation().decode(interaction.values(), ""),
            interaction.stamp(),
            now);
      }
    }
  }

  private void reflect(Notice.Reflection reflection, double now) {
    Known object = objects.get(reflection.object());
    if (object == null) {
      return;
    }
    object.values().putAll(reflection.values());
    for (var bound : objectClasses) {
      Set<AttributeHandle> wanted = bound.translation().handles();
      if (bound.covers(object.className())
          && !Collections.disjoint(wanted, reflection.values().keySet())
          && object.values().keySet().containsAll(wanted)) {
        inject(
            bound.mapping(),
            bound.translation().decode(object.values(), object.name()),
            reflection.stamp(),
            now);
      }
    }
  }

  @SuppressWarnings("unchecked") // The translation has checked the value against the port's type.
  private void inject(Mapping mapping, Object value, OptionalDouble stamp, double now) {
    double time = stamp.orElse(now);
    if (time == Double.POSITIVE_INFINITY) {
      throw mapping.fault(
          "a message came in receive order while the model was passive, and no later time was granted for it; set receiveOrderStep, or send it in timestamp order");
    }
    simulator.inject((Input<Object>) mapping.port(), value, time);
  }
}
