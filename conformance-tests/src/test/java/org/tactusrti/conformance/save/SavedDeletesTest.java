package org.tactusrti.conformance.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.testkit.Heard.granted;
import static org.tactusrti.testkit.Heard.retractionRequested;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.conformance.fixture.Rounds;
import org.tactusrti.testkit.Actor;
import org.tactusrti.testkit.SavesInMemory;
import org.tactusrti.testkit.SimulatedFederation;

/**
 * Restores the stored samples that hold a timestamped delete. Each was written by its release at
 * the end of {@link #save}, and is never written anew.
 */
class SavedDeletesTest {
  private static final String VEHICLE = "Vehicle";
  private static final String LABEL = "deletes";

  final SavesInMemory saves = new SavesInMemory();
  private final SimulatedFederation federation =
      new SimulatedFederation(
          "mattern", "", saves, SimulatedFederation.class.getResource("airport.fed"));
  private Actor pilot;
  private Actor tower;
  private Actor radar;
  private ObjectInstanceHandle jet;
  private MessageRetractionHandle delete;

  /** The jet is deleted at 20. The tower, which owned its paint, and the radar have been told. */
  @BeforeEach
  void save() throws RTIexception {
    pilot = federation.join("pilot").regulating(1).publishing(VEHICLE, "Position");
    tower = federation.join("tower").publishing(VEHICLE, "Paint").subscribing(VEHICLE, "Position");
    radar = federation.join("radar").constrained().subscribing(VEHICLE, "Position");
    jet = pilot.register(VEHICLE, "jet");
    tower.callbacks();
    tower.rti().attributeOwnershipAcquisition(jet, tower.attributes(VEHICLE, "Paint"), null);
    tower.callbacks();
    delete = pilot.delete(jet, 20).lastSent();
    pilot.callbacks();
    radar.flush(0).callbacks();
    radar.advanceTo(5);
    tower.callbacks();
    Rounds.save(LABEL, pilot, tower, radar);
  }

  private void restore(String sample) throws IOException, RTIexception {
    try (InputStream in = SavedDeletesTest.class.getResourceAsStream(sample)) {
      saves.write(SimulatedFederation.NAME, LABEL, in.readAllBytes());
    }
    Rounds.restore(LABEL, pilot, tower, radar);
  }

  @ParameterizedTest
  @CsvSource({"deletes-v1.save, false", "deletes-v2.save, true"})
  void aRetractionBringsTheObjectBack(String sample, boolean keptOwners) throws Exception {
    restore(sample);

    pilot.rti().retract(delete);
    pilot.update(jet, 3, "Position=back").at(30);

    assertThat(radar.callbacks())
        .containsExactly(retractionRequested(), "reflect jet Position=back at 3", granted(5));
    assertThat(tower.callbacks())
        .startsWith(retractionRequested())
        .contains("reflect jet Position=back at 3, received in receive order");
    AttributeHandle paint = tower.attributes(VEHICLE, "Paint").iterator().next();
    assertThat(tower.rti().isAttributeOwnedByFederate(jet, paint)).isEqualTo(keptOwners);
  }

  @ParameterizedTest
  @ValueSource(strings = {"deletes-v1.save", "deletes-v2.save"})
  void otherwiseTheDeleteTakesEffectAndFreesTheName(String sample) throws Exception {
    restore(sample);

    pilot.at(30);
    assertThat(radar.callbacks()).containsExactly(granted(5));
    radar.at(25);

    assertThatThrownBy(() -> radar.rti().getObjectInstanceName(jet))
        .isInstanceOf(ObjectInstanceNotKnown.class);
    pilot.rti().registerObjectInstance(pilot.rti().getObjectClassHandle(VEHICLE), "jet");
    assertThat(tower.callbacks()).containsExactly("discover jet as Vehicle");
  }

  @Test
  void version2KeepsTheDeleteForALateSubscriber() throws Exception {
    restore("deletes-v2.save");

    Actor late = federation.join("late").constrained().subscribing(VEHICLE, "Position");
    pilot.at(30);

    assertThat(late.advanceTo(25).callbacks())
        .containsExactly("discover jet as Vehicle", "remove jet at 20", granted(25));
  }
}
