package org.tactusrti.conformance.support;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.RTIambassador;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tactusrti.testkit.Actor;
import org.tactusrti.testkit.SimulatedFederation;

class HandleHashTest {
  private static final int FEDERATES = 30;
  private static final int EACH = 200;

  @Test
  void handlesMadeOfAFederateAndASerialHaveDistinctHashCodes() throws Exception {
    SimulatedFederation federation = new SimulatedFederation("mattern");
    Set<Integer> objects = new HashSet<>();
    Set<Integer> regions = new HashSet<>();
    Set<Integer> retractions = new HashSet<>();
    for (int i = 0; i < FEDERATES; i++) {
      Actor actor = federation.connect().join("f" + i).publishing("Vehicle", "Noise").regulating(1);
      RTIambassador rti = actor.rti();
      ObjectClassHandle vehicle = rti.getObjectClassHandle("Vehicle");
      InteractionClassHandle call = rti.getInteractionClassHandle("Call");
      rti.publishInteractionClass(call);
      DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
      dimensions.add(rti.getDimensionHandle("HLAfederate"));
      var none = rti.getParameterHandleValueMapFactory().create(0);
      for (int j = 0; j < EACH; j++) {
        objects.add(rti.registerObjectInstance(vehicle).hashCode());
        regions.add(rti.createRegion(dimensions).hashCode());
        retractions.add(rti.sendInteraction(call, none, null, actor.time(5)).handle.hashCode());
      }
    }

    assertThat(List.of(objects.size(), regions.size(), retractions.size()))
        .allMatch(distinct -> distinct > FEDERATES * EACH - 5);
  }
}
