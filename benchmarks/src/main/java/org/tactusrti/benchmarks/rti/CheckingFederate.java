package org.tactusrti.benchmarks.rti;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tactusrti.benchmarks.BenchmarkFederate;

/** A federate that checks what it receives, and fails on a lost, doubled or late message. */
final class CheckingFederate extends BenchmarkFederate {

  private final Case plan;
  private final HLAfloat64TimeFactory times;
  private final InteractionClassHandle event;
  private final ParameterHandle payload;
  private final AttributeHandle state;
  private final ObjectInstanceHandle self;

  private int discovered;

  private double lastStamp;

  long received;
  long lastSerial = -1;

  /** Returns when all have joined. */
  CheckingFederate(int number, Case plan, String address) throws RTIexception {
    super("Rti", number, Duration.ofSeconds(10L * plan.federates()));
    this.plan = plan;
    connect(address);
    createOrJoin(requireNonNull(CheckingFederate.class.getResource("Rti.xml")));
    times = (HLAfloat64TimeFactory) rti.getTimeFactory();
    event = rti.getInteractionClassHandle("Event");
    payload = rti.getParameterHandle(event, "Payload");
    rti.publishInteractionClass(event);
    rti.subscribeInteractionClass(event);
    ObjectClassHandle member = rti.getObjectClassHandle("Member");
    state = rti.getAttributeHandle(member, "State");
    AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
    attributes.add(state);
    rti.publishObjectClassAttributes(member, attributes);
    rti.subscribeObjectClassAttributes(member, attributes);
    self = rti.registerObjectInstance(member);
    await("the others", () -> discovered == plan.federates() - 1);
  }

  void manageTime(double lookahead) throws RTIexception {
    rti.enableTimeRegulation(times.makeInterval(lookahead));
    awaitGrant();
    synchronize("regulating");
    rti.enableTimeConstrained();
    awaitGrant();
  }

  void send(long serial) throws RTIexception {
    rti.sendInteraction(event, parameters(serial), NO_TAG);
  }

  void send(long serial, double stamp) throws RTIexception {
    rti.sendInteraction(event, parameters(serial), NO_TAG, times.makeTime(stamp));
  }

  void update(long serial) throws RTIexception {
    AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
    values.put(state, bytes(serial));
    rti.updateAttributeValues(self, values, NO_TAG);
  }

  void advanceTo(double time) throws RTIexception {
    rti.timeAdvanceRequest(times.makeTime(time));
    awaitGrant();
  }

  void nextMessage(double time) throws RTIexception {
    rti.nextMessageRequest(times.makeTime(time));
    awaitGrant();
  }

  private ParameterHandleValueMap parameters(long serial) throws RTIexception {
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
    values.put(payload, bytes(serial));
    return values;
  }

  private byte[] bytes(long serial) {
    return ByteBuffer.allocate(plan.payload()).putLong(serial).array();
  }

  private void take(byte @Nullable [] value) {
    if (value == null || value.length != plan.payload()) {
      fail("a value did not come whole");
    } else {
      lastSerial = ByteBuffer.wrap(value).getLong();
      received++;
    }
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      SupplementalReceiveInfo info) {
    take(values.get(payload));
  }

  @Override
  @SuppressWarnings("rawtypes")
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      LogicalTime time,
      OrderType order,
      MessageRetractionHandle retraction,
      SupplementalReceiveInfo info) {
    double stamp = ((HLAfloat64Time) time).getValue();
    if (stamp < lastStamp || stamp <= now()) {
      fail("a message stamped " + stamp + " came late");
    }
    lastStamp = stamp;
    take(values.get(payload));
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      SupplementalReflectInfo info) {
    take(values.get(state));
    if (lastSerial != received - 1) {
      fail("update " + lastSerial + " came as number " + (received - 1));
    }
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle object, ObjectClassHandle known, String name) {
    discovered++;
  }
}
