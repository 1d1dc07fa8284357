package org.tactusrti.objectmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.objectmodel.Foms.attribute;
import static org.tactusrti.objectmodel.Foms.harbour;
import static org.tactusrti.objectmodel.Foms.merged;
import static org.tactusrti.objectmodel.Foms.module;
import static org.tactusrti.objectmodel.Foms.objectClass;
import static org.tactusrti.objectmodel.Foms.objects;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LookUpTest {
  private ObjectModel model;

  @BeforeEach
  void load() throws Exception {
    model = merged(harbour());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"HLAobjectRoot.Vessel.Fähre", "ObjectRoot.Vessel.Fähre", "Vessel.Fähre", "Fähre"})
  void everySpellingFindsTheSameClass(String name) {
    ObjectClass found = model.objectClass(name);
    assertThat(found.name()).isEqualTo("HLAobjectRoot.Vessel.Fähre");
    assertThat(model.objectClass(found.handle())).isSameAs(found);
  }

  @Test
  void hla13NamesFindTheRootsAndThePrivilege() {
    assertThat(model.interactionClass("InteractionRoot.Signal").parent())
        .isSameAs(model.interactionClass("InteractionRoot"))
        .isSameAs(model.interactionClass("HLAinteractionRoot"));
    assertThat(model.objectClass("Vessel").attribute("privilegeToDelete"))
        .isSameAs(model.privilegeToDelete());
  }

  @Test
  void aSharedLeafNameFindsOnlyAClassDirectlyUnderTheRoot() throws Exception {
    String both = objectClass("Vessel") + objectClass("Fähre");
    model = model.merge(List.of(module("toys.xml", objects(objectClass("Toy", both)))));

    assertThat(model.objectClass("Fähre")).isNull();
    assertThat(model.objectClass("Vessel").name()).isEqualTo("HLAobjectRoot.Vessel");
  }

  @Test
  void anInheritedAttributeKeepsItsHandle() {
    ObjectClass vessel = model.objectClass("Vessel");
    ObjectClass ferry = model.objectClass("Fähre");
    Attribute position = vessel.attribute("Position");
    Attribute manoeuvre = ferry.attribute("Manœuvre");

    assertThat(ferry.attributes()).containsExactly(model.privilegeToDelete(), position, manoeuvre);
    assertThat(ferry.attribute(position.handle())).isSameAs(model.attribute(position.handle()));
    assertThat(vessel.attribute(manoeuvre.handle())).isNull();
    assertThat(vessel.attribute("Manœuvre")).isNull();
    assertThat(ferry.isA(vessel.handle())).isTrue();
    assertThat(vessel.isA(ferry.handle())).isFalse();
  }

  @Test
  void attributesOfOneNameInUnrelatedClassesDiffer() throws Exception {
    model =
        model.merge(List.of(module("a.xml", objects(objectClass("Buoy", attribute("Position"))))));
    int ofVessel = model.objectClass("Vessel").attribute("Position").handle();

    assertThat(model.objectClass("Buoy").attribute("Position").handle()).isNotEqualTo(ofVessel);
    assertThat(model.objectClass("Buoy").attribute(ofVessel)).isNull();
  }

  @Test
  void deliveryComesFromTheModule() {
    List<Integer> quay =
        List.of(model.dimension("Basin").handle(), model.dimension("Berth").handle());
    assertThat(model.objectClass("Vessel").attribute("Position"))
        .isEqualTo(new Attribute(46, "Position", DeliveryOrder.RECEIVE, false, quay));

    InteractionClass signal = model.interactionClass("Signal");
    InteractionClass horn = model.interactionClass("Horn");
    assertThat(signal.order()).isEqualTo(DeliveryOrder.TIMESTAMP);
    assertThat(signal.reliable()).isTrue();
    assertThat(horn.reliable()).isFalse();
    assertThat(horn.dimensions()).isEqualTo(quay);
    assertThat(horn.isA(signal.handle())).isTrue();
    assertThat(horn.parameters()).containsExactly(model.parameter(102), horn.parameter("Blasts"));
    assertThat(signal.parameter(horn.parameter("Blasts").handle())).isNull();
  }

  @Test
  void theOtherTablesAreRead() {
    assertThat(model.dimension("Berth")).isEqualTo(new Dimension(4, "Berth", 120, null));
    assertThat(model.updateRate("Slow")).hasValue(0.5);
    assertThat(model.updateRate("HLAdefault")).hasValue(0);
    assertThat(model.updateRate("Fast")).isEmpty();
    assertThat(Switch.values()).filteredOn(model::isEnabled).containsExactly(Switch.AUTO_PROVIDE);
    assertThat(model.automaticResignAction()).isEqualTo(ResignDirective.DELETE_OBJECTS);
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, -1, 0, 1000, Integer.MAX_VALUE})
  void aHandleOutOfRangeFindsNothing(int handle) {
    assertThat(model.objectClass(handle)).isNull();
    assertThat(model.interactionClass(handle)).isNull();
    assertThat(model.attribute(handle)).isNull();
    assertThat(model.parameter(handle)).isNull();
    assertThat(model.dimension(handle)).isNull();
    assertThat(model.objectClass("Vessel").attribute(handle)).isNull();
    assertThat(model.interactionClass("Horn").parameter(handle)).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "vessel", "Vessel.", "HLAobjectRoot.Fähre", "Signal"})
  void anUnknownNameFindsNothing(String name) {
    assertThat(model.objectClass(name)).isNull();
  }
}
