package org.tactusrti.lrc.object;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import java.util.BitSet;
import java.util.List;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.callback.Overloads;
import org.tactusrti.lrc.region.ConveyedRegion;
import org.tactusrti.lrc.region.Regions;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.lrc.support.FederateSwitches;
import org.tactusrti.lrc.support.Handles;
import org.tactusrti.lrc.support.Tally;
import org.tactusrti.lrc.time.Recipient;
import org.tactusrti.lrc.time.Timing;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.objectmodel.handle.AttributeId;
import org.tactusrti.objectmodel.handle.AttributeValues;
import org.tactusrti.objectmodel.handle.InteractionClassId;
import org.tactusrti.objectmodel.handle.ObjectClassId;
import org.tactusrti.objectmodel.handle.ParameterId;
import org.tactusrti.objectmodel.handle.ParameterValues;
import org.tactusrti.objectmodel.handle.RegionSet;
import org.tactusrti.objectmodel.handle.TransportationId;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.Ranges;

/**
 * Makes callbacks of what others did to objects and sent. Subscriptions are looked at when a
 * message has its turn, not when it arrived.
 */
public final class Reception implements Recipient {
  private static final BitSet NOTHING = new BitSet();

  private final Catalog catalog;
  private final Sieve sieve;
  private final KnownInstances instances;
  private final FederateSwitches switches;
  private final Tally tally;
  private final Overloads overloads;
  private final Removals removals;

  public Reception(
      Catalog catalog,
      Sieve sieve,
      KnownInstances instances,
      FederateSwitches switches,
      Tally tally,
      Overloads overloads,
      Removals removals) {
    this.catalog = catalog;
    this.sieve = sieve;
    this.instances = instances;
    this.switches = switches;
    this.tally = tally;
    this.overloads = overloads;
    this.removals = removals;
  }

  Callback discover(Instance discovery) {
    KnownInstance instance = new KnownInstance(discovery, NOTHING);
    instances.add(instance);
    tally.add(Tally.Of.DISCOVERED, instance.registeredClass);
    ObjectClassId knownClass = new ObjectClassId(instance.knownClass);
    Provenance from = provenance(instance.registrar());
    if (from.conveyed() ? overloads.discover() : overloads.discoverOnlyWithProducer()) {
      return federate ->
          federate.discoverObjectInstance(
              instance.id, knownClass, instance.name, from.getProducingFederate());
    }
    return federate -> federate.discoverObjectInstance(instance.id, knownClass, instance.name);
  }

  @Override
  public boolean wants(Message message) {
    if (message.getKind() == Message.Kind.INTERACTION) {
      return sieve.receivedClass(message) != null;
    }
    KnownInstance instance = instances.find(message.getSubject());
    if (instance == null || message.getKind() == Message.Kind.DELETE) {
      return instance != null && !instance.wasTold(message);
    }
    for (int i = 0; i < message.getHandlesCount(); i++) {
      if (sieve.passes(instance, message, message.getHandles(i))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Callback receive(Message message, Timing timing) {
    return switch (message.getKind()) {
      case INTERACTION -> interaction(message, timing);
      case DELETE -> removal(message, timing);
      default -> reflection(message, timing);
    };
  }

  private Callback reflection(Message message, Timing timing) {
    KnownInstance instance = subject(message);
    AttributeValues values = new AttributeValues(message.getHandlesCount());
    List<Integer> dimensions = List.of();
    for (int i = 0; i < message.getHandlesCount(); i++) {
      int attribute = message.getHandles(i);
      if (sieve.passes(instance, message, attribute)) {
        values.put(new AttributeId(attribute), message.getValues(i).toByteArray());
        sieve.reflected(instance, attribute);
        dimensions = dimensions.isEmpty() ? catalog.attribute(attribute).dimensions() : dimensions;
      }
    }
    tally.add(
        message.getBestEffort() ? Tally.Of.BEST_EFFORT_REFLECTIONS : Tally.Of.RELIABLE_REFLECTIONS,
        instance.registeredClass);
    if (!instance.reflected) {
      instance.reflected = true;
      tally.add(Tally.Of.OBJECTS_REFLECTED, instance.registeredClass);
    }
    byte[] tag = message.getTag().toByteArray();
    TransportationId via = Handles.transportation(message.getBestEffort());
    Provenance from = provenance(message, dimensions);
    LogicalTime<?, ?> time = timing.time();
    MessageRetractionHandle retraction = timing.retraction();
    if (time == null) {
      return federate ->
          federate.reflectAttributeValues(instance.id, values, tag, timing.sent(), via, from);
    } else if (retraction == null || !overloads.reflect()) {
      return federate ->
          federate.reflectAttributeValues(
              instance.id, values, tag, timing.sent(), via, time, timing.received(), from);
    }
    return federate ->
        federate.reflectAttributeValues(
            instance.id,
            values,
            tag,
            timing.sent(),
            via,
            time,
            timing.received(),
            retraction,
            from);
  }

  private Callback interaction(Message message, Timing timing) {
    InteractionClass received = requireNonNull(sieve.receivedClass(message));
    InteractionClass sent = catalog.interactionClass((int) message.getSubject());
    tally.add(
        message.getBestEffort() ? Tally.Of.BEST_EFFORT_RECEIVED : Tally.Of.RELIABLE_RECEIVED,
        sent.handle());
    ParameterValues values = new ParameterValues(message.getHandlesCount());
    for (int i = 0; i < message.getHandlesCount(); i++) {
      if (received.parameter(message.getHandles(i)) != null) {
        values.put(new ParameterId(message.getHandles(i)), message.getValues(i).toByteArray());
      }
    }
    InteractionClassId id = new InteractionClassId(received.handle());
    byte[] tag = message.getTag().toByteArray();
    TransportationId via = Handles.transportation(message.getBestEffort());
    Provenance from = provenance(message, sent.dimensions());
    LogicalTime<?, ?> time = timing.time();
    MessageRetractionHandle retraction = timing.retraction();
    if (time == null) {
      return federate -> federate.receiveInteraction(id, values, tag, timing.sent(), via, from);
    } else if (retraction == null || !overloads.receive()) {
      return federate ->
          federate.receiveInteraction(
              id, values, tag, timing.sent(), via, time, timing.received(), from);
    }
    return federate ->
        federate.receiveInteraction(
            id, values, tag, timing.sent(), via, time, timing.received(), retraction, from);
  }

  private Callback removal(Message message, Timing timing) {
    KnownInstance instance = subject(message);
    removals.told(instance, message, timing.flushed());
    tally.add(Tally.Of.REMOVED, instance.registeredClass);
    byte[] tag = message.getTag().toByteArray();
    // For a removal, the standard's producing federate is the registrar, whoever deleted.
    Provenance from = provenance(instance.registrar());
    LogicalTime<?, ?> time = timing.time();
    MessageRetractionHandle retraction = timing.retraction();
    if (time == null) {
      return federate -> federate.removeObjectInstance(instance.id, tag, timing.sent(), from);
    } else if (retraction == null || !overloads.remove()) {
      return federate ->
          federate.removeObjectInstance(
              instance.id, tag, timing.sent(), time, timing.received(), from);
    }
    return federate ->
        federate.removeObjectInstance(
            instance.id, tag, timing.sent(), time, timing.received(), retraction, from);
  }

  private KnownInstance subject(Message message) {
    return requireNonNull(instances.find(message.getSubject()));
  }

  private Provenance provenance(int producer) {
    return new Provenance(producer, switches.isOn(Switch.CONVEY_PRODUCING_FEDERATE), null);
  }

  private Provenance provenance(Message message, List<Integer> dimensions) {
    RegionSet sent = null;
    if (!dimensions.isEmpty() && switches.isOn(Switch.CONVEY_REGION_DESIGNATOR_SETS)) {
      sent = new RegionSet();
      for (Ranges ranges : message.getRegionsList()) {
        sent.add(new ConveyedRegion(Regions.extent(ranges).realize(dimensions, catalog.model())));
      }
    }
    return new Provenance(
        message.getSender(), switches.isOn(Switch.CONVEY_PRODUCING_FEDERATE), sent);
  }
}
