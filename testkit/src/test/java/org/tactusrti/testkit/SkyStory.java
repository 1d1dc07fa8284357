package org.tactusrti.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.MemoryBudget;

/** A federation on {@code sky/sky.xml}, which has dimensions and update rates, and verbs for it. */
abstract class SkyStory {
  static final String PLANE = "Plane";
  static final String JET = "Plane.Jet";
  static final String PRIVILEGE = "HLAprivilegeToDeleteObject";

  final SimulatedFederation federation;
  final MemoryBudget memory;

  /** Takes the names of further modules, which set switches. */
  SkyStory(String... switches) {
    this(new MemoryBudget(1024L * Limits.MIB), switches);
  }

  SkyStory(MemoryBudget memory, String... switches) {
    this.memory = memory;
    federation =
        new SimulatedFederation(
            "mattern",
            "",
            new SimulatedNetwork(),
            new SavesInMemory(),
            Stream.concat(Stream.of("sky"), Stream.of(switches))
                .map(name -> requireNonNull(SkyStory.class.getResource("sky/" + name + ".xml")))
                .map(SimulatedFederation::module)
                .toList(),
            memory);
  }

  Actor join(String name) throws RTIexception {
    return federation.connect().join(name).inDetail();
  }

  /** A member that publishes every attribute of {@code Plane}, and every interaction. */
  Actor publisher(String name) throws RTIexception {
    Actor actor = join(name).publishing(PLANE, "Position", "Radio", "Paint", "Smoke");
    for (String interaction : List.of("Flare", "Flare.Red", "Hail", "Chat")) {
      actor.rti().publishInteractionClass(interaction(actor, interaction));
    }
    return actor;
  }

  long trafficTo(Actor actor) {
    federation.settle();
    return federation.network().trafficTo(actor);
  }

  static void assertRefused(Class<? extends RTIexception> refusal, ThrowingCallable call) {
    assertThatThrownBy(call).isExactlyInstanceOf(refusal);
  }

  static byte[] tag(String text) {
    return text.getBytes(UTF_8);
  }

  static ObjectClassHandle planes(Actor actor) throws RTIexception {
    return actor.rti().getObjectClassHandle(PLANE);
  }

  static InteractionClassHandle interaction(Actor actor, String name) throws RTIexception {
    return actor.rti().getInteractionClassHandle(name);
  }

  static AttributeHandle attribute(Actor actor, String name) throws RTIexception {
    return actor.rti().getAttributeHandle(actor.rti().getObjectClassHandle(JET), name);
  }

  static AttributeHandleSet set(Actor actor, String... names) throws RTIexception {
    return actor.attributes(JET, names);
  }

  static boolean owns(Actor actor, ObjectInstanceHandle object, String name) throws RTIexception {
    return actor.rti().isAttributeOwnedByFederate(object, attribute(actor, name));
  }

  static void acquire(Actor actor, ObjectInstanceHandle object, String... names)
      throws RTIexception {
    actor.rti().attributeOwnershipAcquisition(object, set(actor, names), null);
  }

  static void acquireIfAvailable(Actor actor, ObjectInstanceHandle object, String... names)
      throws RTIexception {
    actor.rti().attributeOwnershipAcquisitionIfAvailable(object, set(actor, names));
  }

  static void offer(Actor actor, ObjectInstanceHandle object, String... names) throws RTIexception {
    actor.rti().negotiatedAttributeOwnershipDivestiture(object, set(actor, names), null);
  }

  static void divest(Actor actor, ObjectInstanceHandle object, String... names)
      throws RTIexception {
    actor.rti().unconditionalAttributeOwnershipDivestiture(object, set(actor, names));
  }

  /** Moves one attribute, and strikes out all that the two have heard. */
  static void handOver(Actor from, Actor to, ObjectInstanceHandle object, String name)
      throws RTIexception {
    acquire(to, object, name);
    from.callbacks();
    assertThat(from.rti().attributeOwnershipDivestitureIfWanted(object, set(from, name)))
        .isEqualTo(set(from, name));
    to.callbacks();
  }

  static DimensionHandleSet dimensions(Actor actor, String... names) throws RTIexception {
    DimensionHandleSet dimensions = actor.rti().getDimensionHandleSetFactory().create();
    for (String name : names) {
      dimensions.add(actor.rti().getDimensionHandle(name));
    }
    return dimensions;
  }

  /** A committed region, each of whose ranges is written {@code X=10..20}. */
  static RegionHandle region(Actor actor, String... ranges) throws RTIexception {
    String[] names = Stream.of(ranges).map(range -> range.split("=", 2)[0]).toArray(String[]::new);
    RegionHandle region = actor.rti().createRegion(dimensions(actor, names));
    move(actor, region, ranges);
    return region;
  }

  static void move(Actor actor, RegionHandle region, String... ranges) throws RTIexception {
    setRanges(actor, region, ranges);
    actor.rti().commitRegionModifications(regions(actor, region));
  }

  static void setRanges(Actor actor, RegionHandle region, String... ranges) throws RTIexception {
    for (String range : ranges) {
      String[] parts = range.split("=|\\.\\.", 3);
      actor
          .rti()
          .setRangeBounds(
              region,
              actor.rti().getDimensionHandle(parts[0]),
              new RangeBounds(Long.parseLong(parts[1]), Long.parseLong(parts[2])));
    }
  }

  static RegionHandleSet regions(Actor actor, RegionHandle... members) throws RTIexception {
    RegionHandleSet regions = actor.rti().getRegionHandleSetFactory().create();
    regions.addAll(List.of(members));
    return regions;
  }

  static AttributeSetRegionSetPairList pairs(Actor actor, String attribute, RegionHandle... regions)
      throws RTIexception {
    AttributeSetRegionSetPairList pairs =
        actor.rti().getAttributeSetRegionSetPairListFactory().create(1);
    pairs.add(new AttributeRegionAssociation(set(actor, attribute), regions(actor, regions)));
    return pairs;
  }

  /** Subscribes to an attribute of {@code Plane} in a new region. */
  static RegionHandle watch(Actor actor, String attribute, String... ranges) throws RTIexception {
    RegionHandle region = region(actor, ranges);
    actor
        .rti()
        .subscribeObjectClassAttributesWithRegions(planes(actor), pairs(actor, attribute, region));
    return region;
  }

  /** Associates an attribute with a new region. */
  static RegionHandle place(
      Actor actor, ObjectInstanceHandle object, String attribute, String... ranges)
      throws RTIexception {
    RegionHandle region = region(actor, ranges);
    actor.rti().associateRegionsForUpdates(object, pairs(actor, attribute, region));
    return region;
  }

  /** Registers a {@code Plane} whose {@code Position} has the region from the start. */
  static ObjectInstanceHandle launch(Actor actor, String name, RegionHandle region)
      throws RTIexception {
    actor.rti().reserveObjectInstanceName(name);
    actor.callbacks();
    return actor
        .rti()
        .registerObjectInstanceWithRegions(planes(actor), pairs(actor, "Position", region), name);
  }

  static void sendIn(Actor actor, String interactionClass, String text, RegionHandle... regions)
      throws RTIexception {
    InteractionClassHandle handle = interaction(actor, interactionClass);
    actor
        .rti()
        .sendInteractionWithRegions(
            handle, actor.text(handle, text), regions(actor, regions), null);
  }
}
