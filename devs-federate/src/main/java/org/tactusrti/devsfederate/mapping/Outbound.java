package org.tactusrti.devsfederate.mapping;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devsfederate.mapping.Mapping.Bound;
import org.tactusrti.devsfederate.session.RtiSession;

/** Turns the model's outputs into interactions and updates. */
final class Outbound {
  interface Channel {
    /** Sends a value with this timestamp, or in receive order if that is null. */
    void send(Object value, @Nullable HLAfloat64Time stamp)
        throws RTIexception, InterruptedException;
  }

  /** A value that the model has sent, and the time at which it is to arrive. */
  record PendingOutput(Mapping mapping, Channel channel, Object value, double arrival) {}

  private final RTIambassador rti;
  private final OwnedObjects objects;
  private final List<Bound<InteractionClassHandle, ParameterHandle>> interactions =
      new ArrayList<>();
  private final List<Bound<ObjectClassHandle, AttributeHandle>> objectClasses = new ArrayList<>();
  private final List<Map.Entry<Mapping, Channel>> channels = new ArrayList<>();

  Outbound(
      RtiSession session,
      MappedCallbacks callbacks,
      List<Mapping> mappings,
      EncoderFactory encoders)
      throws RTIexception {
    rti = session.rti;
    objects = new OwnedObjects(session, callbacks);
    for (Mapping mapping : mappings) {
      Channel channel;
      if (mapping.kind() == Mapping.Kind.INTERACTION) {
        var bound = mapping.toInteraction(rti, encoders);
        interactions.add(bound);
        channel = (value, stamp) -> interact(bound, value, stamp);
      } else {
        var bound = mapping.toObjectClass(rti, encoders);
        objectClasses.add(bound);
        channel = (value, stamp) -> objects.update(bound, value, stamp);
      }
      channels.add(Map.entry(mapping, channel));
    }
  }

  /** Publishes, and registers the objects whose names are known already. */
  void publish() throws RTIexception, InterruptedException {
    for (var interaction : interactions) {
      rti.publishInteractionClass(interaction.handle());
    }
    for (var objectClass : objectClasses) {
      AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
      attributes.addAll(objectClass.translation().handles());
      rti.publishObjectClassAttributes(objectClass.handle(), attributes);
    }
    // Objects are registered after all publishing, because a federate owns just the attributes that
    // it publishes when it registers.
    for (var objectClass : objectClasses) {
      String name = objectClass.mapping().object();
      if (name != null) {
        objects.register(objectClass, name);
      }
    }
  }

  void forEachChannel(BiConsumer<Mapping, Channel> action) {
    channels.forEach(entry -> action.accept(entry.getKey(), entry.getValue()));
  }

  void answerRequests() throws RTIexception {
    objects.answerRequests();
  }

  private void interact(
      Bound<InteractionClassHandle, ParameterHandle> bound,
      Object value,
      @Nullable HLAfloat64Time stamp)
      throws RTIexception {
    Map<ParameterHandle, byte[]> encoded = bound.translation().encode(value);
    ParameterHandleValueMap parameters =
        rti.getParameterHandleValueMapFactory().create(encoded.size());
    parameters.putAll(encoded);
    if (stamp == null) {
      rti.sendInteraction(bound.handle(), parameters, new byte[0]);
    } else {
      rti.sendInteraction(bound.handle(), parameters, new byte[0], stamp);
    }
  }
}
