package org.tactusrti.lrc.object;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.callback.Overloads;
import org.tactusrti.lrc.declaration.Subscriptions;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.lrc.time.Recipient;
import org.tactusrti.lrc.time.Timing;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.objectmodel.handle.AttributeId;
import org.tactusrti.objectmodel.handle.AttributeSet;
import org.tactusrti.objectmodel.handle.AttributeValues;
import org.tactusrti.objectmodel.handle.InteractionClassId;
import org.tactusrti.objectmodel.handle.ObjectClassId;
import org.tactusrti.objectmodel.handle.ParameterId;
import org.tactusrti.objectmodel.handle.ParameterValues;
import org.tactusrti.objectmodel.handle.TransportationId;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.ValueRequest;

/**
 * Makes callbacks of what others did to objects and sent. Subscriptions are looked at when a
 * message has its turn, not when it arrived.
 */
public final class Reception implements Recipient {
  private static final BitSet NOTHING = new BitSet();

  private final Catalog catalog;
  private final Subscriptions subscriptions;
  private final KnownInstances instances;
  private final Overloads overloads;

  public Reception(
      Catalog catalog, Subscriptions subscriptions, KnownInstances instances, Overloads overloads) {
    this.catalog = catalog;
    this.subscriptions = subscriptions;
    this.instances = instances;
    this.overloads = overloads;
  }

  Callback discover(Instance discovery) {
    KnownInstance instance = new KnownInstance(discovery, NOTHING);
    instances.add(instance);
    ObjectClassId knownClass = new ObjectClassId(instance.knownClass);
    Provenance from = provenance(instance.registrar());
    if (from.conveyed() ? overloads.discover() : overloads.discoverOnlyWithProducer()) {
      return federate ->
          federate.discoverObjectInstance(
              instance.id, knownClass, instance.name, from.getProducingFederate());
    }
    return federate -> federate.discoverObjectInstance(instance.id, knownClass, instance.name);
  }

  public @Nullable Callback provide(ValueRequest request) {
    KnownInstance instance = instances.find(request.getInstance());
    if (instance == null) {
      return null;
    }
    AttributeSet attributes = new AttributeSet();
    request.getAttributesList().stream()
        .filter(instance.owned::get)
        .forEach(attribute -> attributes.add(new AttributeId(attribute)));
    return attributes.isEmpty()
        ? null
        : federate ->
            federate.provideAttributeValueUpdate(
                instance.id, attributes, request.getTag().toByteArray());
  }

  @Override
  public boolean wants(Message message) {
    if (message.getKind() == Message.Kind.INTERACTION) {
      return subscriptions.receivedClass((int) message.getSubject()) != null;
    }
    KnownInstance instance = instances.find(message.getSubject());
    if (instance == null || message.getKind() == Message.Kind.DELETE) {
      return instance != null;
    }
    BitSet subscribed = subscriptions.attributes(instance.knownClass);
    for (int i = 0; i < message.getHandlesCount(); i++) {
      if (subscribed.get(message.getHandles(i))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Runnable undo(Message message) {
    if (message.getKind() != Message.Kind.DELETE) {
      return () -> {};
    }
    KnownInstance instance = subject(message);
    return () -> instances.add(instance);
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
    BitSet subscribed = subscriptions.attributes(instance.knownClass);
    AttributeValues values = new AttributeValues(message.getHandlesCount());
    for (int i = 0; i < message.getHandlesCount(); i++) {
      if (subscribed.get(message.getHandles(i))) {
        values.put(new AttributeId(message.getHandles(i)), message.getValues(i).toByteArray());
      }
    }
    byte[] tag = message.getTag().toByteArray();
    TransportationId via = transportation(message);
    Provenance from = provenance(message.getSender());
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
    InteractionClass received =
        requireNonNull(subscriptions.receivedClass((int) message.getSubject()));
    ParameterValues values = new ParameterValues(message.getHandlesCount());
    for (int i = 0; i < message.getHandlesCount(); i++) {
      if (received.parameter(message.getHandles(i)) != null) {
        values.put(new ParameterId(message.getHandles(i)), message.getValues(i).toByteArray());
      }
    }
    InteractionClassId id = new InteractionClassId(received.handle());
    byte[] tag = message.getTag().toByteArray();
    TransportationId via = transportation(message);
    Provenance from = provenance(message.getSender());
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
    instances.remove(instance);
    byte[] tag = message.getTag().toByteArray();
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
    return new Provenance(producer, catalog.model().isEnabled(Switch.CONVEY_PRODUCING_FEDERATE));
  }

  private static TransportationId transportation(Message message) {
    return message.getBestEffort() ? TransportationId.BEST_EFFORT : TransportationId.RELIABLE;
  }
}
