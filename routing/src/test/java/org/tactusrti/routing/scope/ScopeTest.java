package org.tactusrti.routing.scope;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.declaration.Declarations;
import org.tactusrti.routing.declaration.FederateDeclarations;
import org.tactusrti.routing.declaration.FederationModel;
import org.tactusrti.routing.declaration.SubscriptionChange;
import org.tactusrti.routing.region.Extent;
import org.tactusrti.routing.region.RegionUse;

class ScopeTest {
  private static final String FOM =
      """
      <objectModel><objects><objectClass name="Vehicle">
      <attribute><name>Position</name><dimensions><dimension>X</dimension></dimensions></attribute>
      <objectClass name="Aircraft"><attribute name="Altitude"/></objectClass>
      </objectClass></objects>
      <dimensions><dimension><name>X</name><upperBound>100</upperBound></dimension></dimensions>
      </objectModel>""";
  private static final long PLANE = (1L << 32) + 1;

  private final ObjectModel model =
      ObjectModel.of(FomModule.standardMim())
          .merge(List.of(FomModule.parse("sky.xml", FOM.getBytes(UTF_8))));
  private final int vehicle = model.objectClass("Vehicle").handle();
  private final int aircraft = model.objectClass("Vehicle.Aircraft").handle();
  private final int position = model.objectClass(aircraft).attribute("Position").handle();
  private final int altitude = model.objectClass(aircraft).attribute("Altitude").handle();

  private final List<String> told = new ArrayList<>();
  private final FakeFederation federation = new FakeFederation();
  private final Declarations declarations = new Declarations(federation, federation);
  private final Instances instances = new Instances(federation);
  private final BitSet constrained = new BitSet();
  private final Scope scope =
      new Scope(federation, declarations, instances, constrained::get, federation);
  private final ObjectRegistry registry = new ObjectRegistry(federation, instances, scope);
  private final FederateDeclarations pilot = declarations.joined(1);
  private final FederateDeclarations tower = declarations.joined(2);

  ScopeTest() throws Exception {
    declarations.publish(pilot, aircraft, Bits.of(List.of(position, altitude)));
  }

  private final class FakeFederation
      implements FederationModel, Declarations.Listener, ScopeListener {
    @Override
    public ObjectModel model() {
      return model;
    }

    @Override
    public boolean isReceivedByRti(int interactionClass) {
      return false;
    }

    @Override
    public void adviseRegistration(int federate, int objectClass, boolean on) {
      told.add(federate + (on ? " starts" : " stops") + " registering");
    }

    @Override
    public void adviseInteractions(int federate, int interactionClass, boolean on) {
      told.add(federate + (on ? " starts" : " stops") + " sending");
    }

    @Override
    public void discover(int federate, ObjectInstance instance, int knownClass) {
      told.add(federate + " discovers " + (knownClass == vehicle ? "a vehicle" : "an aircraft"));
    }

    @Override
    public void adviseScope(int federate, long object, BitSet attributes, boolean inScope) {
      told.add(federate + (inScope ? " gains " : " loses ") + names(Bits.list(attributes)));
    }

    @Override
    public void adviseUpdates(int federate, long object, List<Integer> attributes, String rate) {
      told.add(federate + (rate == null ? " stops" : " starts") + " updating " + names(attributes));
    }

    @Override
    public void autoProvide(int federate, long object, BitSet attributes) {
      told.add(federate + " provides " + names(Bits.list(attributes)));
    }
  }

  private List<String> names(List<Integer> attributes) {
    return attributes.stream().map(handle -> model.attribute(handle).name()).toList();
  }

  private void subscribe(int objectClass, int attribute, int region, boolean remove) {
    SubscriptionChange change =
        new SubscriptionChange(
            true,
            objectClass,
            List.of(new RegionUse(List.of(attribute), List.of(region))),
            remove,
            false,
            "");
    scope.subscribed(tower, change, declarations.subscribe(tower, change));
  }

  private void move(FederateDeclarations whose, long lower, long upper) {
    scope.commit(
        whose,
        List.of(Map.entry(1, Extent.of(new long[] {model.dimension("X").handle(), lower, upper}))));
  }

  private ObjectInstance register(RegionUse... regions) {
    return registry.register(pilot, PLANE, "plane", aircraft, List.of(regions));
  }

  @Test
  void anObjectIsDiscoveredAtTheNearestSubscribedClassWithOnlyWhatIsSubscribed() {
    subscribe(vehicle, position, 0, false);

    ObjectInstance plane = register();

    assertThat(told).containsExactly("2 discovers a vehicle");
    assertThat(Bits.list(plane.view(2).inScope())).containsExactly(position);
    assertThat(Bits.list(plane.view(1).inScope())).isEmpty();
  }

  @Test
  void scopeAndRelevanceFollowTheOverlapOfRegions() {
    declarations.setSwitches(tower, List.of(Switch.ATTRIBUTE_SCOPE_ADVISORY));
    declarations.setSwitches(pilot, List.of(Switch.ATTRIBUTE_RELEVANCE_ADVISORY));
    move(pilot, 0, 10);
    move(tower, 10, 20);
    subscribe(aircraft, position, 1, false);
    register(new RegionUse(List.of(position), List.of(1)));
    assertThat(told).isEmpty();

    move(pilot, 5, 11);
    move(tower, 50, 60);

    assertThat(told)
        .containsExactly(
            "2 discovers an aircraft",
            "2 gains [Position]",
            "1 starts updating [Position]",
            "2 loses [Position]",
            "1 stops updating [Position]");
  }

  @Test
  void aPublisherHearsOfItsFirstAndItsLastSubscriber() {
    declarations.setSwitches(pilot, List.of(Switch.OBJECT_CLASS_RELEVANCE_ADVISORY));

    subscribe(vehicle, position, 0, false);
    subscribe(vehicle, position, 0, true);

    assertThat(told).containsExactly("1 starts registering", "1 stops registering");
  }

  @Test
  void autoProvideAsksTheOwnerForWhatComesIntoScope() {
    scope.setAutoProvide(true);
    register();

    subscribe(aircraft, altitude, 0, false);

    assertThat(told).containsExactly("2 discovers an aircraft", "1 provides [Altitude]");
  }

  @Test
  void onlyAConstrainedFederateDiscoversAnObjectThatHasATimestampedDelete() {
    registry.deleteLater(register(), new TimestampedDelete(1, "pilot", 1, new byte[0]));
    subscribe(aircraft, altitude, 0, false);
    assertThat(told).isEmpty();

    constrained.set(2);
    scope.constrained(tower);

    assertThat(told).containsExactly("2 discovers an aircraft");
  }

  @Test
  void anObjectThatEndsFreesItsHandleItsNameAndItsRegion() {
    move(pilot, 0, 10);
    ObjectInstance plane = register(new RegionUse(List.of(position), List.of(1)));
    assertThat(pilot.deleteRegion(1)).isFalse();

    registry.end(plane);

    assertThat(instances.find(PLANE)).isNull();
    assertThat(instances.named("plane")).isNull();
    assertThat(instances.all()).isEmpty();
    assertThat(pilot.deleteRegion(1)).isTrue();
  }
}
