package org.tactusrti.conformance.links;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.testkit.Actor;

/** What comes on a link keeps its place among what comes through the FedExec, or from others. */
class LinkOrderTest extends LinkStory {
  private Actor pilot;
  private Actor tower;

  @BeforeEach
  void thePilotIsLinkedToTheTower() throws RTIexception {
    pilot = talker("pilot").publishing(PLANE, "Paint", "Radio");
    tower = talker("tower").publishing(PLANE, "Paint").subscribing(PLANE, "Paint", "Radio");
    warmUp(pilot, "Chat", tower);
  }

  @Test
  void aMessageThroughTheFedExecWaitsForAnEarlierOneOnTheLink() throws RTIexception {
    links.hold(pilot, tower);
    pilot.chat("one");
    links.elapse(Duration.ofSeconds(1));
    pilot.chat("two");
    assertThat(heard(tower)).isEmpty();

    network.release();
    assertThat(heard(tower)).containsExactly("receive one", "receive two");
    assertThat(direct(pilot, tower)).isEqualTo(1);
  }

  @Test
  void aMessageOnTheLinkWaitsForAnEarlierOneThroughTheFedExec() throws RTIexception {
    network.holdData(pilot, tower);
    say(pilot, "Flare", "one");
    pilot.chat("two");
    assertThat(heard(tower)).isEmpty();
    assertThat(direct(pilot, tower)).isEqualTo(1);

    network.release();
    assertThat(heard(tower)).containsExactly("receive one", "receive two");
  }

  @Test
  void aBrokenLinkLosesNothingAndDoublesNothing() throws RTIexception {
    pilot.chat("arrived");
    network.drain();
    links.hold(pilot, tower);
    pilot.chat("lost on the link");
    links.breakLink(pilot, tower);
    pilot.chat("sent after the break");
    network.drain();
    pilot.chat("sent after the news");

    assertThat(heard(tower))
        .containsExactly(
            "receive arrived",
            "receive lost on the link",
            "receive sent after the break",
            "receive sent after the news");
    assertThat(direct(pilot, tower)).isEqualTo(1);

    warmUp(pilot, "Chat", tower);
    assertThat(heard(pilot.chat("on a new link"))).isEmpty();
    assertThat(heard(tower)).containsExactly("receive on a new link");
    assertThat(direct(pilot, tower)).isEqualTo(1);
    assertThat(links.made()).isEqualTo(2);
  }

  @Test
  void aReflectionWaitsForItsDiscovery() throws RTIexception {
    tower.endpoint().inbound().held = packet -> true;
    ObjectInstanceHandle plane = plane(pilot, "Alpha");
    warmUp(pilot, plane, "Paint", tower);
    pilot.update(plane, "Paint=red");
    assertThat(heard(tower)).isEmpty();
    assertThat(direct(pilot, tower)).isEqualTo(1);

    network.release();
    assertThat(heard(tower)).containsExactly("discover Alpha as Plane", "reflect Alpha Paint=red");
  }

  /** Leaves an update of a new plane on the link. */
  private ObjectInstanceHandle planeWithAnUpdateInFlight() throws RTIexception {
    ObjectInstanceHandle plane = plane(pilot, "Alpha", tower);
    warmUp(pilot, plane, "Paint", tower);
    links.hold(pilot, tower);
    pilot.update(plane, "Paint=red");
    return plane;
  }

  @Test
  void aRemovalWaitsForTheLastReflection() throws RTIexception {
    pilot.rti().deleteObjectInstance(planeWithAnUpdateInFlight(), null);
    assertThat(heard(tower)).isEmpty();

    network.release();
    assertThat(heard(tower)).containsExactly("reflect Alpha Paint=red", "remove Alpha");
    assertThat(direct(pilot, tower)).isEqualTo(1);
  }

  @Test
  void whatAResignerLeftOnALinkComesThroughTheFedExecBeforeTheNews() throws RTIexception {
    planeWithAnUpdateInFlight();
    assertThat(heard(tower)).isEmpty();

    pilot.resign();
    assertThat(heard(tower)).containsExactly("reflect Alpha Paint=red", "remove Alpha");
    network.release();
    assertThat(heard(tower)).isEmpty();
  }

  @Test
  void aNewOwnerFirstGetsTheOldOwnersLastUpdate() throws RTIexception {
    ObjectInstanceHandle plane = planeWithAnUpdateInFlight();
    acquire(tower, plane, "Paint");
    heard(pilot);
    pilot.rti().attributeOwnershipDivestitureIfWanted(plane, set(pilot, "Paint"));
    assertThat(heard(tower)).isEmpty();

    network.release();
    assertThat(heard(tower))
        .containsExactly(
            "reflect Alpha Paint=red", "attributeOwnershipAcquisitionNotification Alpha [Paint]");
    assertThat(direct(pilot, tower)).isEqualTo(1);
  }

  @Test
  void aSynchronizationWaitsForWhatWasSentBeforeIt() throws RTIexception {
    pilot.rti().registerFederationSynchronizationPoint("ready", null);
    heard(tower);
    tower.rti().synchronizationPointAchieved("ready");
    warmUp(pilot, "Chat", tower);
    links.hold(pilot, tower);
    pilot.chat("last word").rti().synchronizationPointAchieved("ready");
    assertThat(heard(tower)).isEmpty();

    network.release();
    assertThat(heard(tower))
        .containsExactly("receive last word", "federationSynchronized ready []");
    assertThat(direct(pilot, tower)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anAnswerWaitsForItsQuestion(boolean answersOnALink) throws RTIexception {
    Actor radar = talker("radar");
    warmUp(pilot, "Chat", tower, radar);
    if (answersOnALink) {
      warmUp(tower, "Chat", pilot, radar);
    }
    links.hold(pilot, radar);
    pilot.chat("question");
    assertThat(heard(tower)).containsExactly("receive question");
    if (answersOnALink) {
      warmUp(tower, "Chat", pilot, radar);
    }
    tower.chat("answer");
    assertThat(heard(radar)).isEmpty();
    assertThat(direct(tower, radar)).isEqualTo(answersOnALink ? 1 : 0);

    network.release();
    assertThat(heard(radar)).containsExactly("receive question", "receive answer");
    assertThat(direct(pilot, radar)).isEqualTo(1);
  }

  @Test
  void anAnswerOnALinkWaitsForAQuestionThroughTheFedExec() throws RTIexception {
    Actor radar = talker("radar");
    warmUp(tower, "Chat", pilot, radar);
    network.holdData(pilot, radar);
    say(pilot, "Flare", "question");
    network.drain();
    tower.listen();
    warmUp(tower, "Chat", pilot, radar);
    tower.chat("answer");
    assertThat(heard(radar)).isEmpty();
    assertThat(direct(tower, radar)).isEqualTo(1);

    network.release();
    assertThat(heard(radar)).containsExactly("receive question", "receive answer");
  }

  @Test
  void aChainOfMessagesOnLinksWaitsForItsCauseThroughTheFedExec() throws RTIexception {
    Actor crew = join("crew").takingPartIn("Flare", "Hail");
    tower.takingPartIn("Hail").rti().unsubscribeInteractionClass(interaction(tower, "Flare"));
    tower.rti().unsubscribeInteractionClass(interaction(tower, "Hail"));
    warmUp(tower, "Hail", crew);
    warmUp(pilot, "Chat", tower);
    warmUp(tower, "Hail", crew);
    network.holdData(pilot, crew);

    say(pilot, "Flare", "cause");
    pilot.chat("order");
    network.drain();
    tower.listen();
    say(tower, "Hail", "effect");
    assertThat(heard(crew)).isEmpty();
    assertThat(List.of(direct(pilot, tower), direct(tower, crew))).containsOnly(1L);

    network.release();
    assertThat(heard(crew)).containsExactly("receive cause", "receive effect");
    assertThat(heard(tower)).containsExactly("receive order");
  }

  @Test
  void aKilledSendersMessagesHaveNoGap() throws RTIexception {
    pilot.chat("arrived");
    network.drain();
    links.hold(pilot, tower);
    pilot.chat("lost");
    say(pilot, "Flare", "through the FedExec");
    links.route(pilot, tower).loseSuffix(null);
    pilot.crash();

    assertThat(heard(tower)).containsExactly("receive arrived");
    assertThat(direct(pilot, tower)).isEqualTo(1);
  }
}
