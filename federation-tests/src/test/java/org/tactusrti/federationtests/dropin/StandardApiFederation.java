package org.tactusrti.federationtests.dropin;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;

/**
 * Runs a federation of two and ends it, using only the standard API. It prints nothing, and fails
 * if a system property has changed. Its arguments are the settings and the URL of the range's FOM.
 */
public final class StandardApiFederation extends NullFederateAmbassador {
  private final Semaphore received = new Semaphore(0);

  public static void main(String[] args) throws Exception {
    Map<Object, Object> before = systemProperties();
    RtiFactory factory = RtiFactoryFactory.getRtiFactory("Tactus");
    if (!factory.rtiVersion().matches("[0-9]+\\.[0-9]+.*")) {
      throw new AssertionError("the version is " + factory.rtiVersion());
    }
    StandardApiFederation listener = new StandardApiFederation();
    RTIambassador sender = factory.getRtiAmbassador();
    RTIambassador receiver = factory.getRtiAmbassador();
    sender.connect(new NullFederateAmbassador(), CallbackModel.HLA_IMMEDIATE, args[0]);
    receiver.connect(listener, CallbackModel.HLA_EVOKED, args[0]);
    sender.createFederationExecution("range", URI.create(args[1]).toURL());
    sender.joinFederationExecution("sender", "guest", "range");
    receiver.joinFederationExecution("receiver", "guest", "range");
    sender.enableTimeRegulation(((HLAfloat64TimeFactory) sender.getTimeFactory()).makeInterval(1));
    for (String name : List.of("Report", "Beacon")) {
      InteractionClassHandle interaction = sender.getInteractionClassHandle(name);
      sender.publishInteractionClass(interaction);
      receiver.subscribeInteractionClass(interaction);
      sender.sendInteraction(
          interaction,
          sender.getParameterHandleValueMapFactory().create(0),
          factory.getEncoderFactory().createHLAunicodeString(name).toByteArray());
      while (!listener.received.tryAcquire()) {
        receiver.evokeCallback(1);
      }
    }

    // Another thread ends it, so that disconnecting cannot be what cleans up after this one.
    FutureTask<Void> ending = new FutureTask<>(() -> end(sender, receiver));
    new Thread(ending).start();
    ending.get();
    if (!systemProperties().equals(before)) {
      throw new AssertionError(before + " became " + systemProperties());
    }
  }

  private static Void end(RTIambassador sender, RTIambassador receiver) throws RTIexception {
    receiver.resignFederationExecution(ResignAction.NO_ACTION);
    sender.resignFederationExecution(ResignAction.NO_ACTION);
    sender.destroyFederationExecution("range");
    receiver.disconnect();
    sender.disconnect();
    return null;
  }

  private static Map<Object, Object> systemProperties() {
    Map<Object, Object> properties = new HashMap<>(System.getProperties());
    properties.remove("user.timezone"); // The JDK sets this when it first needs the zone.
    return properties;
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle interaction,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      SupplementalReceiveInfo info) {
    received.release();
  }
}
