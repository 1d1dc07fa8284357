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
import org.tactusrti.devsfederate.mapping.Mapping.Bound;
import org.tactusrti.devsfederate.session.RtiSession;

/** Feeds the model's inputs from interactions and reflections. */
final class Inbound {
  /** Another federate's object, with the latest value of each attribute. */
  private record RemoteObject(String name, String className, Map<AttributeHandle, byte[]> values) {}

  /** Takes a value for a mapped port. */
  interface PortFeeder {
    void take(Mapping mapping, Object value, OptionalDouble stamp) throws InterruptedException;
  }

  private final RTIambassador rti;
  private final Queue<QueuedCallback> queued;

  private final List<Bound<InteractionClassHandle, ParameterHandle>> interactions =
      new ArrayList<>();
  private final List<Bound<ObjectClassHandle, AttributeHandle>> objectClasses = new ArrayList<>();
  private final Map<ObjectInstanceHandle, RemoteObject> objects = new HashMap<>();

  Inbound(
      RtiSession session,
      MappedCallbacks callbacks,
      List<Mapping> mappings,
      EncoderFactory encoders)
      throws RTIexception {
    this.rti = session.rti;
    this.queued = callbacks.queued;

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

  /** Gives the feeder a value for each queued message, in the order in which they came. */
  void feed(PortFeeder feeder) throws RTIexception, InterruptedException {
    for (QueuedCallback callback; (callback = queued.poll()) != null; ) {
      if (callback instanceof QueuedCallback.Interaction interaction) {
        receive(interaction, feeder);
      } else if (callback instanceof QueuedCallback.Reflection reflection) {
        reflect(reflection, feeder);
      } else if (callback instanceof QueuedCallback.Discovery found) {
        objects.put(
            found.object(),
            new RemoteObject(found.name(), rti.getObjectClassName(found.type()), new HashMap<>()));
      } else if (callback instanceof QueuedCallback.Removal removal) {
        objects.remove(removal.object());
      }
    }
  }

  private void receive(QueuedCallback.Interaction interaction, PortFeeder feeder)
      throws RTIexception, InterruptedException {
    String className = rti.getInteractionClassName(interaction.type());
    for (var bound : interactions) {
      if (bound.covers(className)) {
        feeder.take(
            bound.mapping(),
            bound.translation().decode(interaction.values(), ""),
            interaction.stamp());
      }
    }
  }

  private void reflect(QueuedCallback.Reflection reflection, PortFeeder feeder)
      throws InterruptedException {
    RemoteObject object = objects.get(reflection.object());
    if (object == null) {
      return;
    }
    object.values().putAll(reflection.values());
    for (var bound : objectClasses) {
      Set<AttributeHandle> wanted = bound.translation().handles();
      if (bound.covers(object.className())
          && !Collections.disjoint(wanted, reflection.values().keySet())
          && object.values().keySet().containsAll(wanted)) {
        feeder.take(
            bound.mapping(),
            bound.translation().decode(object.values(), object.name()),
            reflection.stamp());
      }
    }
  }
}
