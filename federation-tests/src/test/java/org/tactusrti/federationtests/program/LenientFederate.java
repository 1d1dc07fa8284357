package org.tactusrti.federationtests.program;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import org.tactusrti.federationtests.fixture.Federate;

/** Does twice each thing that only lenient mode allows, and prints the exceptions that it gets. */
public final class LenientFederate {
  private LenientFederate() {}

  private interface Call {
    void make() throws RTIexception;
  }

  public static void main(String[] args) throws Exception {
    try (Federate federate = new Federate(args[0], CallbackModel.HLA_EVOKED)) {
      RTIambassador rti = federate.rti;
      federate.create(Federate.RANGE, Federate.FOM);
      System.out.println(
          "joined as " + rti.getFederateName(rti.joinFederationExecution("Radar", Federate.RANGE)));
      federate.publish("Report").publish("Target", List.of("Position"));
      InteractionClassHandle report = rti.getInteractionClassHandle("Report");
      DimensionHandle dimension = rti.getDimensionHandle("HLAserviceGroup");
      DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
      dimensions.add(dimension);
      for (String name : List.of("one", "two")) {
        attempt(() -> RtiFactoryFactory.getRtiFactory("pRTI 1516").getEncoderFactory());
        attempt(() -> rti.registerObjectInstance(rti.getObjectClassHandle("Target"), name));
        attempt(() -> rti.getRangeBounds(rti.createRegion(dimensions), dimension));
        attempt(() -> rti.sendInteraction(report, null, null, null));
        rti.registerFederationSynchronizationPoint(name, null);
        attempt(() -> rti.synchronizationPointAchieved(name));
      }
    }
  }

  private static void attempt(Call call) {
    try {
      call.make();
    } catch (RTIexception e) {
      System.out.println("refused: " + e);
    }
  }
}
