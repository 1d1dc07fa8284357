package org.tactusrti.devsfederate;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;

/** Sends and receives {@link ControlMessage}s as interactions in receive order. */
final class ControlChannel {
  interface Recipient {
    void receive(ControlMessage message) throws IOException;
  }

  private record Subscription(String interactionClass, ParameterHandle content) {}

  private static final String CONTENT = "content";

  private final RTIambassador rti;
  private final Recipient recipient;
  private final Map<InteractionClassHandle, Subscription> subscriptions = new HashMap<>();

  ControlChannel(RTIambassador rti, Recipient recipient) {
    this.rti = rti;
    this.recipient = recipient;
  }

  void publish(String interactionClass) throws RTIexception {
    rti.publishInteractionClass(rti.getInteractionClassHandle(interactionClass));
  }

  void subscribe(String interactionClass) throws RTIexception {
    InteractionClassHandle type = rti.getInteractionClassHandle(interactionClass);
    subscriptions.put(
        type, new Subscription(interactionClass, rti.getParameterHandle(type, CONTENT)));
    rti.subscribeInteractionClass(type);
  }

  void send(ControlMessage message) throws RTIexception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      message.write(new DataOutputStream(bytes));
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    InteractionClassHandle type = rti.getInteractionClassHandle(message.interactionClass());
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
    values.put(rti.getParameterHandle(type, CONTENT), bytes.toByteArray());
    rti.sendInteraction(type, values, new byte[0]);
  }

  void receive(InteractionClassHandle type, ParameterHandleValueMap values) throws IOException {
    Subscription subscription = requireNonNull(subscriptions.get(type), "it has no timestamp");
    String kind = subscription.interactionClass();
    byte[] content = values.get(subscription.content());
    if (content == null) {
      throw new IOException("an interaction of class " + kind + " has no " + CONTENT);
    }
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(content));
    ControlMessage message;
    try {
      message = ControlMessage.read(kind, in);
      if (in.available() > 0) {
        throw new IOException(in.available() + " bytes are left over");
      }
    } catch (IOException e) {
      throw new IOException(
          "an interaction of class "
              + kind
              + " is malformed; all federates of a run need one release of Tactus",
          e);
    }
    recipient.receive(message);
  }
}
