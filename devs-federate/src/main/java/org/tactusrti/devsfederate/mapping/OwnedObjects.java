package org.tactusrti.devsfederate.mapping;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.IllegalName;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devsfederate.mapping.Mapping.Bound;
import org.tactusrti.devsfederate.session.RtiSession;

/** The objects that the model's outputs update. */
final class OwnedObjects {
  private record Registration(ObjectInstanceHandle handle, String className) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
  private record Sent(double stamp, byte[] bytes) {}

  private final RtiSession session;
  private final MappedCallbacks callbacks;
  private final RTIambassador rti;
  private final Map<String, Registration> registered = new HashMap<>();
  private final Map<ObjectInstanceHandle, Map<AttributeHandle, Sent>> latest = new HashMap<>();

  OwnedObjects(RtiSession session, MappedCallbacks callbacks) {
    this.session = session;
    this.callbacks = callbacks;
    this.rti = session.rti;
  }

  /** Registers an object of this name, unless that has been done. */
  void register(Bound<ObjectClassHandle, AttributeHandle> bound, String name)
      throws RTIexception, InterruptedException {
    Registration earlier = registered.get(name);
    if (earlier == null) {
      reserve(bound.mapping(), name);
      registered.put(
          name,
          new Registration(rti.registerObjectInstance(bound.handle(), name), bound.fullName()));
    } else if (!earlier.className().equals(bound.fullName())) {
      throw bound
          .mapping()
          .fault("another port has registered object " + name + " as a " + earlier.className());
    }
  }

  private void reserve(Mapping mapping, String name) throws RTIexception, InterruptedException {
    try {
      rti.reserveObjectInstanceName(name);
    } catch (IllegalName e) {
      throw mapping.fault("\"" + name + "\" cannot name an object: " + e.getMessage(), e);
    }
    Map<String, Boolean> answers = callbacks.reservations;
    session.await(() -> answers.containsKey(name), () -> "the object name " + name);
    if (!requireNonNull(answers.remove(name))) {
      throw mapping.fault("another federate has the object name " + name + "; choose another");
    }
  }

  void update(
      Bound<ObjectClassHandle, AttributeHandle> bound, Object value, @Nullable HLAfloat64Time stamp)
      throws RTIexception, InterruptedException {
    String name = bound.translation().objectOf(value);
    register(bound, name);
    ObjectInstanceHandle object = requireNonNull(registered.get(name)).handle();
    AttributeHandleValueMap values = noValues();
    values.putAll(bound.translation().encode(value));
    if (stamp == null) {
      rti.updateAttributeValues(object, values, new byte[0]);
    } else {
      rti.updateAttributeValues(object, values, new byte[0], stamp);
    }
    Map<AttributeHandle, Sent> sent = latest.computeIfAbsent(object, first -> new HashMap<>());
    // With delays, the value sent last need not be the one that holds last.
    values.forEach(
        (attribute, bytes) ->
            sent.merge(
                attribute,
                new Sent(stamp == null ? 0 : stamp.getValue(), bytes),
                (old, now) -> now.stamp() >= old.stamp() ? now : old));
  }

  /**
   * Answers requests for attribute values. It does so in receive order, because a federate that
   * waits for a grant may have no timestamp left that it is allowed to use.
   */
  void answerRequests() throws RTIexception {
    for (MappedCallbacks.Request request; (request = callbacks.requests.poll()) != null; ) {
      Map<AttributeHandle, Sent> sent = latest.getOrDefault(request.object(), Map.of());
      AttributeHandleValueMap values = noValues();
      for (AttributeHandle attribute : request.attributes()) {
        Sent value = sent.get(attribute);
        if (value != null) {
          values.put(attribute, value.bytes());
        }
      }
      if (!values.isEmpty()) {
        rti.updateAttributeValues(request.object(), values, new byte[0]);
      }
    }
  }

  private AttributeHandleValueMap noValues() throws RTIexception {
    return rti.getAttributeHandleValueMapFactory().create(0);
  }
}
