package org.tactusrti.benchmarks.growth;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A federate of a job: short methods for its calls, and a check of its callbacks. */
final class JobFederate {
  static final byte[] NO_TAG = {};
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** What a join makes known. */
  private record Handles(
      FederateHandle self,
      ObjectClassHandle unit,
      AttributeHandleSet position,
      InteractionClassHandle event,
      DimensionHandle x,
      HLAfloat64TimeFactory times) {}

  final RTIambassador rti;
  private final CallbackCounts heard = new CallbackCounts();
  private final Map<CountedCallback, Long> expected = new EnumMap<>(CountedCallback.class);

  /** Null while it is not joined. */
  private @Nullable Handles handles;

  JobFederate(String settings) throws RTIexception {
    rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    rti.connect(heard, CallbackModel.HLA_EVOKED, settings);
  }

  JobFederate join() throws RTIexception {
    FederateHandle self = rti.joinFederationExecution("benchmark", JobRun.FEDERATION);
    ObjectClassHandle unit = rti.getObjectClassHandle("Unit");
    handles =
        new Handles(
            self,
            unit,
            attribute(unit, "Position"),
            rti.getInteractionClassHandle("Event"),
            rti.getDimensionHandle("X"),
            (HLAfloat64TimeFactory) rti.getTimeFactory());
    return this;
  }

  /** Leaves, if it is joined, and deletes its objects. */
  void resign() throws RTIexception {
    resign(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
  }

  void resign(ResignAction action) throws RTIexception {
    if (handles != null) {
      handles = null;
      rti.resignFederationExecution(action);
    }
  }

  private Handles handles() {
    return requireNonNull(handles);
  }

  FederateHandle self() {
    return handles().self();
  }

  ObjectClassHandle unit() {
    return handles().unit();
  }

  AttributeHandleSet position() {
    return handles().position();
  }

  AttributeHandleSet attribute(ObjectClassHandle objectClass, String name) throws RTIexception {
    AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
    set.add(rti.getAttributeHandle(objectClass, name));
    return set;
  }

  /** Publishes units and events. */
  JobFederate publish() throws RTIexception {
    rti.publishObjectClassAttributes(unit(), position());
    rti.publishInteractionClass(handles().event());
    return this;
  }

  /** Subscribes to units and events. */
  JobFederate subscribe() throws RTIexception {
    rti.subscribeObjectClassAttributes(unit(), position());
    rti.subscribeInteractionClass(handles().event());
    return this;
  }

  List<ObjectInstanceHandle> register(int count) throws RTIexception {
    List<ObjectInstanceHandle> objects = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      objects.add(rti.registerObjectInstance(unit()));
    }
    return objects;
  }

  List<String> reserve(int count) throws RTIexception {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      names.add("unit " + i);
      rti.reserveObjectInstanceName(names.get(i));
    }
    await(CountedCallback.RESERVATION, count);
    return names;
  }

  AttributeHandleValueMap values() throws RTIexception {
    AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
    position().forEach(attribute -> values.put(attribute, new byte[Double.BYTES]));
    return values;
  }

  /** Sends an event in receive order. */
  void send() throws RTIexception {
    rti.sendInteraction(
        handles().event(), rti.getParameterHandleValueMapFactory().create(0), NO_TAG);
  }

  MessageRetractionHandle send(double stamp) throws RTIexception {
    return requireNonNull(
        rti.sendInteraction(
                handles().event(),
                rti.getParameterHandleValueMapFactory().create(0),
                NO_TAG,
                time(stamp))
            .handle);
  }

  HLAfloat64Time time(double value) {
    return handles().times().makeTime(value);
  }

  /** Becomes regulating, with a lookahead of 1. */
  JobFederate regulate() throws RTIexception {
    rti.enableTimeRegulation(handles().times().makeInterval(1));
    return await(CountedCallback.GRANT, 1);
  }

  JobFederate constrain() throws RTIexception {
    rti.enableTimeConstrained();
    return await(CountedCallback.GRANT, 1);
  }

  JobFederate advanceTo(double value) throws RTIexception {
    rti.timeAdvanceRequest(time(value));
    return await(CountedCallback.GRANT, 1);
  }

  /** A committed region that covers one place on the line. */
  RegionHandle region(long place) throws RTIexception {
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    dimensions.add(handles().x());
    RegionHandle region = rti.createRegion(dimensions);
    move(region, place);
    return region;
  }

  void move(RegionHandle region, long place) throws RTIexception {
    rti.setRangeBounds(region, handles().x(), new RangeBounds(place, place + 1));
    rti.commitRegionModifications(setOf(region));
  }

  private RegionHandleSet setOf(RegionHandle region) throws RTIexception {
    RegionHandleSet set = rti.getRegionHandleSetFactory().create();
    set.add(region);
    return set;
  }

  /** The position, paired with a region. */
  AttributeSetRegionSetPairList within(RegionHandle region) throws RTIexception {
    AttributeSetRegionSetPairList pairs = rti.getAttributeSetRegionSetPairListFactory().create(1);
    pairs.add(new AttributeRegionAssociation(position(), setOf(region)));
    return pairs;
  }

  /** Makes a round trip to the FedExec that changes nothing, if it is joined. */
  void catchUp() throws RTIexception {
    if (handles != null) {
      rti.setAutomaticResignDirective(rti.getAutomaticResignDirective());
    }
  }

  /** Expects so many more callbacks of a kind, and evokes until it has had them. */
  JobFederate await(CountedCallback kind, int more) throws RTIexception {
    long total = expected.merge(kind, (long) more, Long::sum);
    long start = System.nanoTime();
    while (heard.of(kind) < total) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw mismatch(kind, total);
      }
      rti.evokeCallback(1);
    }
    return this;
  }

  /** Checks that no kind that it expected has come too often, and returns how many came. */
  long verify() throws RTIexception {
    while (rti.evokeCallback(0)) {}
    long all = 0;
    for (Map.Entry<CountedCallback, Long> total : expected.entrySet()) {
      if (heard.of(total.getKey()) != total.getValue()) {
        throw mismatch(total.getKey(), total.getValue());
      }
      all += total.getValue();
    }
    return all;
  }

  private RTIinternalError mismatch(CountedCallback kind, long total) {
    return new RTIinternalError(
        "a federate expected "
            + total
            + " callbacks of kind "
            + kind
            + ", and got "
            + heard.of(kind));
  }
}
