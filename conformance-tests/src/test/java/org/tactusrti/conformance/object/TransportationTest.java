package org.tactusrti.conformance.object;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.AttributeAlreadyBeingChanged;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.InteractionClassAlreadyBeingChanged;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.Test;
import org.tactusrti.conformance.fixture.PilotAndTowerStory;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.testkit.Actor;

class TransportationTest extends PilotAndTowerStory {

  @Test
  void anAttributesChangeHoldsFromItsConfirmation() throws RTIexception {
    ObjectInstanceHandle kite = pilot.register(PLANE, "kite");
    tower.subscribing(PLANE, "Paint").callbacks();

    pilot.rti().requestAttributeTransportationTypeChange(kite, set(pilot, "Paint"), bestEffort());
    pilot.update(kite, "Paint=red");
    assertThat(pilot.callbacks())
        .containsExactly("confirmAttributeTransportationTypeChange kite [Paint] via HLAbestEffort");
    pilot.update(kite, "Paint=blue");
    assertThat(tower.callbacks())
        .containsExactly("reflect kite Paint=red", "reflect kite Paint=blue via HLAbestEffort");

    tower.rti().queryAttributeTransportationType(kite, attribute(tower, "Paint"));
    tower.rti().queryAttributeTransportationType(kite, attribute(tower, "Radio"));
    assertThat(tower.callbacks())
        .containsExactly(
            "reportAttributeTransportationType kite Paint via HLAbestEffort",
            "reportAttributeTransportationType kite Radio via HLAreliable");
  }

  @Test
  void anAttributesChangeIsLostWithOwnership() throws RTIexception {
    Actor copilot = publisher("copilot").subscribing(PLANE, "Radio");
    ObjectInstanceHandle kite = pilot.register(PLANE, "kite");
    pilot.rti().requestAttributeTransportationTypeChange(kite, set(pilot, "Paint"), bestEffort());
    tower.subscribing(PLANE, "Paint").callbacks();

    handOver(pilot, copilot, kite, "Paint");
    handOver(copilot, pilot, kite, "Paint");

    pilot.update(kite, "Paint=red").callbacks();
    tower.rti().queryAttributeTransportationType(kite, attribute(tower, "Paint"));
    assertThat(tower.callbacks())
        .containsExactly(
            "reflect kite Paint=red",
            "reportAttributeTransportationType kite Paint via HLAreliable");
  }

  @Test
  void anInteractionsChangeHoldsForItsSenderAlone() throws RTIexception {
    InteractionClassHandle chat = interaction(tower.takingPartIn("Chat"), "Chat");

    pilot.rti().requestInteractionTransportationTypeChange(chat, bestEffort());
    assertThat(pilot.chat("before").callbacks())
        .containsExactly("confirmInteractionTransportationTypeChange Chat via HLAbestEffort");
    pilot.chat("after");
    assertThat(tower.callbacks())
        .containsExactly("receive before", "receive after via HLAbestEffort");

    tower.rti().queryInteractionTransportationType(tower.rti().getFederateHandle("pilot"), chat);
    tower.rti().queryInteractionTransportationType(tower.rti().getFederateHandle("tower"), chat);
    assertThat(tower.callbacks())
        .containsExactly(
            "reportInteractionTransportationType by pilot Chat via HLAbestEffort",
            "reportInteractionTransportationType by tower Chat via HLAreliable");
  }

  @Test
  void aRefusedChangeOfAnAttributeChangesNothing() throws RTIexception {
    RTIambassador rti = pilot.rti();
    ObjectInstanceHandle kite = pilot.register(PLANE, "kite");
    tower.subscribing(PLANE, "Paint").callbacks();
    rti.requestAttributeTransportationTypeChange(kite, set(pilot, "Paint"), bestEffort());

    assertRefused(
        AttributeAlreadyBeingChanged.class,
        () ->
            rti.requestAttributeTransportationTypeChange(
                kite, set(pilot, "Paint", "Radio"), bestEffort()));
    assertRefused(
        InvalidTransportationType.class,
        () -> rti.requestAttributeTransportationTypeChange(kite, set(pilot, "Radio"), null));
    assertRefused(
        AttributeNotOwned.class,
        () ->
            tower
                .rti()
                .requestAttributeTransportationTypeChange(kite, set(tower, "Radio"), bestEffort()));
    assertRefused(
        AttributeNotDefined.class,
        () -> rti.queryAttributeTransportationType(kite, attribute(pilot, "Thrust")));
    assertRefused(
        ObjectInstanceNotKnown.class,
        () ->
            rti.queryAttributeTransportationType(
                new ObjectInstanceId(77), attribute(pilot, "Paint")));

    assertThat(pilot.callbacks())
        .containsExactly("confirmAttributeTransportationTypeChange kite [Paint] via HLAbestEffort");
  }

  @Test
  void aRefusedChangeOfAnInteractionChangesNothing() throws RTIexception {
    RTIambassador rti = pilot.rti();
    InteractionClassHandle chat = interaction(pilot, "Chat");
    assertRefused(
        InvalidTransportationType.class,
        () -> rti.requestInteractionTransportationTypeChange(chat, null));
    rti.requestInteractionTransportationTypeChange(chat, bestEffort());

    assertRefused(
        InteractionClassAlreadyBeingChanged.class,
        () -> rti.requestInteractionTransportationTypeChange(chat, bestEffort()));
    assertRefused(
        InteractionClassNotPublished.class,
        () -> tower.rti().requestInteractionTransportationTypeChange(chat, bestEffort()));
    assertRefused(
        InteractionClassNotDefined.class,
        () -> rti.queryInteractionTransportationType(rti.getFederateHandle("pilot"), null));

    assertThat(pilot.callbacks())
        .containsExactly("confirmInteractionTransportationTypeChange Chat via HLAbestEffort");
  }

  private TransportationTypeHandle bestEffort() throws RTIexception {
    return pilot.rti().getTransportationTypeHandle("HLAbestEffort");
  }
}
