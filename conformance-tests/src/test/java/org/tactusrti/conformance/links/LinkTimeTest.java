package org.tactusrti.conformance.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.testkit.Heard.granted;
import static org.tactusrti.testkit.Heard.received;
import static org.tactusrti.testkit.Heard.retractionRequested;

import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.tactusrti.conformance.fixture.Rounds;
import org.tactusrti.testkit.Actor;
import org.tactusrti.wire.proto.LinkMode;

/** Messages in timestamp order on links, under the algorithms that count them there. */
class LinkTimeTest {
  @Nested
  class OnDemand extends Stories {
    OnDemand() {
      super("mattern");
    }
  }

  @Nested
  class Periodic extends Stories {
    Periodic() {
      super("mattern-periodic");
    }
  }

  abstract static class Stories extends LinkStory {
    private Actor pilot;
    private Actor tower;

    Stories(String galt) {
      super(galt, LinkMode.LINKS_DIRECT);
    }

    @BeforeEach
    void thePilotIsLinkedToTheTower() throws RTIexception {
      pilot = talker("pilot").regulating(1);
      tower = talker("tower").constrained();
      warmUp(pilot, "Flare", tower);
    }

    @Test
    void aGrantWaitsForATransientMessage() throws RTIexception {
      links.hold(pilot, tower);
      pilot.send("Flare", "landing", 3).advanceTo(10);
      assertThat(heard(tower.advanceTo(5))).isEmpty();

      network.release();
      assertThat(heard(tower)).containsExactly(received("landing", 3), granted(5));
      assertThat(direct(pilot, tower)).isEqualTo(1);
    }

    @Test
    void aGrantWaitsForAnEarlierMessageInReceiveOrder() throws RTIexception {
      links.hold(pilot, tower);
      say(pilot, "Flare", "hello");
      pilot.advanceTo(10);
      assertThat(heard(tower.advanceTo(5))).isEmpty();

      network.release();
      assertThat(heard(tower)).containsExactly("receive hello", granted(5));
      assertThat(direct(pilot, tower)).isEqualTo(1);
    }

    @Test
    void aMessageThatALinkLostIsCountedOnce() throws RTIexception {
      pilot.send("Flare", "first", 2);
      network.drain();
      links.hold(pilot, tower);
      pilot.send("Flare", "second", 3).advanceTo(10);
      assertThat(heard(tower.advanceTo(5))).doesNotContain(granted(5));

      links.breakLink(pilot, tower);
      assertThat(heard(tower)).endsWith(received("second", 3), granted(5));
      assertThat(direct(pilot, tower)).isEqualTo(1);
    }

    @Test
    void aRetractionWaitsForItsMessage() throws RTIexception {
      links.hold(pilot, tower);
      pilot.send("Flare", "mistake", 10).retractLast().advanceTo(30);
      assertThat(heard(tower.nextMessage(20))).isEmpty();

      network.release();
      assertThat(heard(tower)).containsExactly(granted(20));
      assertThat(direct(pilot, tower)).isEqualTo(1);
    }

    @Test
    void aMessageThatWasFlushedIsAskedBack() throws RTIexception {
      pilot.send("Flare", "mistake", 10);
      network.drain();
      assertThat(heard(tower.flush(20))).containsExactly(received("mistake", 10), granted(1));

      pilot.retractLast();
      assertThat(heard(tower)).containsExactly(retractionRequested());
      assertThat(direct(pilot, tower)).isEqualTo(1);
    }

    @Test
    void aKilledSenderLeavesNoCountOpen() throws RTIexception {
      Actor radar = talker("radar").constrained();
      warmUp(pilot, "Flare", tower, radar);
      links.hold(pilot, tower);
      pilot.send("Flare", "mayday", 3);
      network.drain();
      links.route(pilot, tower).loseSuffix(null);
      pilot.crash();

      assertThat(heard(tower.advanceTo(5))).containsExactly(granted(5));
      assertThat(heard(radar.advanceTo(5))).containsExactly(received("mayday", 3), granted(5));
      assertThat(direct(pilot, radar)).isEqualTo(1);
    }

    @Test
    void aKilledSendersLastMessageIsNotDeliveredInThePast() throws RTIexception {
      links.hold(pilot, tower);
      pilot.endpoint().outbound().held = packet -> true;
      pilot.send("Flare", "mayday", 3);
      pilot.endpoint().outbound().loseSuffix(null);
      pilot.crash();
      tower.advanceTo(5);
      network.drain();
      tower.listen();

      network.release();
      assertThat(heard(tower))
          .isIn(List.of(received("mayday", 3), granted(5)), List.of(granted(5)));
      assertThat(direct(pilot, tower)).isEqualTo(1);
    }

    @Test
    void timeMovesOnThoughALostSendersLinkNeverEnds() throws RTIexception {
      links.hold(pilot, tower);
      pilot.send("Flare", "mayday", 3);
      assertThat(heard(tower.advanceTo(5))).isEmpty();

      pilot.endpoint().outbound().close();
      assertThat(heard(tower)).containsExactly(granted(5));
      network.release();
      assertThat(heard(tower)).isEmpty();
    }

    @Test
    void aSaveHoldsAMessageInFlight() throws RTIexception {
      links.hold(pilot, tower);
      pilot.send("Flare", "landing", 3);
      pilot.rti().requestFederationSave("dusk");
      assertThat(heard(tower.advanceTo(5))).isEmpty();

      network.release();
      assertThat(heard(tower)).containsExactly("initiateFederateSave dusk");
      assertThat(heard(pilot)).containsExactly("initiateFederateSave dusk");
      Rounds.completeSave(pilot, tower);
      Rounds.allHear("federationSaved", pilot, tower);
      assertThat(direct(pilot, tower)).isEqualTo(1);
      pilot.at(10);
      assertThat(heard(tower)).containsExactly(received("landing", 3), granted(5));

      Rounds.restore("dusk", pilot, tower);
      pilot.at(10);
      assertThat(heard(tower)).containsExactly(received("landing", 3), granted(5));
    }
  }
}
