package org.tactusrti.conformance.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.testkit.Heard.granted;
import static org.tactusrti.testkit.Heard.received;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.conformance.fixture.Rounds;
import org.tactusrti.testkit.Actor;

/** Links outlast a restore, and routes do not. */
class LinkRestoreTest extends LinkStory {
  @Test
  void aLinkGoesOnAfterARestoreHasChangedItsFederatesHandles() throws RTIexception {
    Actor pilot = talker("pilot").publishing(PLANE, "Paint").regulating(1);
    Actor tower = talker("tower").subscribing(PLANE, "Paint");
    ObjectInstanceHandle plane = plane(pilot, "Alpha", tower);
    Rounds.save("dusk", pilot, tower);
    List<Integer> saved = List.of(pilot.number(), tower.number());
    tower.resign();
    pilot.resign();
    tower.join("tower").takingPartIn("Chat");
    pilot.join("pilot").takingPartIn("Chat");
    assertThat(saved).doesNotContain(pilot.number(), tower.number());
    warmUp(pilot, "Chat", tower);
    heard(tower);

    Rounds.restore("dusk", pilot, tower);
    tower.constrained();
    warmUp(pilot, "Flare", tower);
    warmUp(pilot, plane, "Paint", tower);
    pilot.update(plane, "Paint=red").send("Flare", "landing", 3).advanceTo(10);

    assertThat(heard(tower.advanceTo(5)))
        .containsExactly("reflect Alpha Paint=red", received("landing", 3), granted(5));
    assertThat(direct(pilot, tower)).isEqualTo(2);
    assertThat(links.made()).isEqualTo(1);
  }

  @Test
  void neitherMessagesNorRoutesFromBeforeARestoreOutlastIt() throws RTIexception {
    Actor pilot = talker("pilot");
    Actor tower = talker("tower");
    Actor radar = talker("radar");
    Rounds.save("dusk", pilot, tower, radar);
    radar.rti().unsubscribeInteractionClass(interaction(radar, "Chat"));
    warmUp(pilot, "Chat", tower);
    links.hold(pilot, tower);
    pilot.chat("stale").rti().requestFederationRestore("dusk");
    assertThat(heard(tower)).isEmpty();

    network.release();
    assertThat(heard(tower)).last().asString().startsWith("initiateFederateRestore");
    assertThat(direct(pilot, tower)).isEqualTo(1);
    heard(pilot);
    heard(radar);
    Rounds.completeRestore(pilot, tower, radar);
    Rounds.allHear("federationRestored", pilot, tower, radar);

    pilot.chat("fresh");
    Rounds.allHear("receive fresh", tower, radar);
  }
}
