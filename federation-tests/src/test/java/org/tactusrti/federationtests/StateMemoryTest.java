package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.federationtests.fixture.Hosting.PROCESS_EACH;
import static org.tactusrti.federationtests.fixture.Hosting.SINGLE_PROCESS;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Modules;

/** Each way of adding to a FedExec's state ends in a refusal, and the federation goes on. */
@Tag("thorough")
class StateMemoryTest extends SmallHeapStory {
  private static final String LONG_TEXT = "x".repeat(100);

  private final List<ObjectInstanceHandle> objects = new ArrayList<>();

  private interface Step {
    void take(int number) throws Exception;
  }

  /** Repeats a step until it is refused, and returns how many were taken. */
  private int fill(String what, Step step) {
    int[] taken = {0};
    assertNoMemoryFor(
        what,
        () -> {
          for (; taken[0] < 2_000_000; taken[0]++) {
            step.take(taken[0]);
          }
        });
    assertThat(taken[0]).isPositive();
    return taken[0];
  }

  private ObjectClassHandle wide() throws RTIexception {
    return publisher.rti.getObjectClassHandle(WIDE);
  }

  private AttributeHandleSet all() throws RTIexception {
    return publisher.attributes(wide(), ATTRIBUTES);
  }

  private ObjectInstanceHandle register() throws RTIexception {
    objects.add(publisher.rti.registerObjectInstance(wide()));
    return objects.get(objects.size() - 1);
  }

  private RegionHandleSet region(int place) throws RTIexception {
    RTIambassador rti = publisher.rti;
    DimensionHandle x = rti.getDimensionHandle("X");
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    dimensions.add(x);
    RegionHandle region = rti.createRegion(dimensions);
    rti.setRangeBounds(region, x, new RangeBounds(10L * place, 10L * place + 5));
    RegionHandleSet regions = rti.getRegionHandleSetFactory().create();
    regions.add(region);
    rti.commitRegionModifications(regions);
    return regions;
  }

  private AttributeSetRegionSetPairList pairs(RegionHandleSet regions) throws RTIexception {
    AttributeSetRegionSetPairList pairs =
        publisher.rti.getAttributeSetRegionSetPairListFactory().create(1);
    pairs.add(new AttributeRegionAssociation(all(), regions));
    return pairs;
  }

  @ParameterizedTest
  @EnumSource(Hosting.class)
  void objectsCanBeRegisteredAgainOnceSomeAreDeleted(Hosting hosting) throws Exception {
    start(hosting);
    for (int i = 0; i < 3; i++) {
      join("subscriber " + i).subscribe(WIDE, ATTRIBUTES);
    }
    assertThat(fill("another object", i -> register())).isGreaterThan(30_000);
    assertGoesOn(publisher);
    join("latecomer").publish("Report");

    for (ObjectInstanceHandle object : objects.subList(0, 1000)) {
      publisher.rti.deleteObjectInstance(object, null);
    }
    assertThat(fill("another object", i -> register())).isBetween(800, 1000);
  }

  @Test
  void lateSubscribers() throws Exception {
    start(PROCESS_EACH);
    while (objects.size() < 40_000) {
      register();
    }
    publisher.subscribe("Beacon");
    fill("the discoveries", i -> join("subscriber " + i).subscribe(WIDE, ATTRIBUTES));
    assertGoesOn(publisher);
  }

  @Test
  void aResignationLeavesEveryAttributeOfAFullFederationOnOffer() throws Exception {
    start(PROCESS_EACH);
    Federate subscriber = join("subscriber").subscribe(WIDE, ATTRIBUTES);
    fill("another object", i -> register());
    publisher.rti.resignFederationExecution(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    assertGoesOn(subscriber);
  }

  @Test
  void advisoriesAndRequestsForTheValuesOfManyObjects() throws Exception {
    start(SINGLE_PROCESS);
    Federate subscriber = join("subscriber").subscribe(WIDE, ATTRIBUTES);
    while (objects.size() < 40_000) {
      register();
    }
    assertNoMemoryFor("advisories", publisher.rti::enableAttributeRelevanceAdvisorySwitch);
    assertNoMemoryFor(
        "a copy of this request",
        () -> subscriber.rti.requestAttributeValueUpdate(wide(), all(), new byte[10_000]));

    subscriber.rti.requestAttributeValueUpdate(wide(), all(), null);
    for (int i = 0; i < objects.size(); i++) {
      publisher.next(Heard.Asked.class);
    }
    assertGoesOn(publisher);
  }

  @Test
  void timestampedDeletesWithTags() throws Exception {
    start(SINGLE_PROCESS);
    publisher.regulating(1);
    byte[] tag = new byte[100_000];
    fill("another", i -> publisher.rti.deleteObjectInstance(register(), tag, publisher.time(5)));
    assertGoesOn(publisher);
  }

  @Test
  void reservedNames() throws Exception {
    start(SINGLE_PROCESS);
    Federate reserver = join("reserver");
    fill("more reserved names", i -> reserver.rti.reserveObjectInstanceName(LONG_TEXT + i));
    assertGoesOn(publisher);

    reserver.rti.resignFederationExecution(ResignAction.NO_ACTION);
    publisher.register(WIDE, LONG_TEXT + 0);
  }

  @Test
  void regions() throws Exception {
    start(SINGLE_PROCESS);
    fill("more regions", this::region);
    assertGoesOn(publisher);
  }

  @Test
  void subscriptionsWithRegions() throws Exception {
    start(SINGLE_PROCESS);
    fill(
        "more regions",
        i -> publisher.rti.subscribeObjectClassAttributesWithRegions(wide(), pairs(region(i))));
    assertGoesOn(publisher);
  }

  @Test
  void associationsWithRegions() throws Exception {
    start(SINGLE_PROCESS);
    AttributeSetRegionSetPairList pairs = pairs(region(0));
    fill("", i -> publisher.rti.associateRegionsForUpdates(register(), pairs));
    assertGoesOn(publisher);
  }

  @Test
  void synchronizationPointsAndTheirTags() throws Exception {
    start(SINGLE_PROCESS);
    Federate registrar = join("registrar");
    publisher.rti.resignFederationExecution(ResignAction.NO_ACTION);
    byte[] tag = new byte[2000];
    fill(
        "another synchronization point",
        i -> registrar.rti.registerFederationSynchronizationPoint("point " + i, tag));
    assertGoesOn(registrar);
  }

  @Test
  void transfersOfOwnershipAndTheirTags() throws Exception {
    start(SINGLE_PROCESS);
    byte[] tag = new byte[100_000];
    fill(
        "another",
        i -> publisher.rti.negotiatedAttributeOwnershipDivestiture(register(), all(), tag));
    assertGoesOn(publisher);

    for (ObjectInstanceHandle object : objects) {
      publisher.rti.deleteObjectInstance(object, null);
    }
    publisher.rti.negotiatedAttributeOwnershipDivestiture(register(), all(), tag);
  }

  @Test
  void theModulesOfJoiners() throws Exception {
    start(SINGLE_PROCESS);
    Federate joiner = connect(HLA_EVOKED);
    fill(
        "the modules of this joiner",
        i -> {
          URL[] modules = {Modules.withClass(folder, "Class" + i, 500, MIB)};
          joiner.rti.joinFederationExecution("test", Federate.RANGE, modules);
          joiner.rti.resignFederationExecution(ResignAction.NO_ACTION);
        });
    assertGoesOn(joiner.join("without modules"));
  }

  @Test
  void joins() throws Exception {
    start(SINGLE_PROCESS);
    Federate reserver = join("reserver");
    String name = "x".repeat(10_000);
    fill("more reserved names", i -> reserver.rti.reserveObjectInstanceName(name + i));
    fill("another federate", i -> join("joiner " + i));
    assertGoesOn(publisher);
  }

  @Test
  void theFederationsOfOneProcessShareItsBudget() throws Exception {
    start(SINGLE_PROCESS);
    int created = fill("another federation", i -> publisher.create("other " + i, Federate.FOM));
    assertGoesOn(publisher);

    publisher.rti.destroyFederationExecution("other 0");
    assertThat(publisher.create("other " + created, Federate.FOM)).isTrue();
  }
}
