package org.tactusrti.conformance.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.testkit.Heard.granted;
import static org.tactusrti.testkit.Heard.received;

import hla.rti1516e.exceptions.RTIexception;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactusrti.testkit.Actor;
import org.tactusrti.wire.proto.LinkMode;

/** When messages stay with the FedExec, where they arrive all the same. */
class LinkChoiceTest extends LinkStory {
  private static void assertAllArrive(LinkStory story, int count, Actor from, Actor... receivers)
      throws RTIexception {
    for (int i = 0; i < count; i++) {
      from.chat("number " + i);
      story.network.drain();
    }
    for (Actor receiver : receivers) {
      assertThat(heard(receiver))
          .isEqualTo(IntStream.range(0, count).mapToObj(i -> "receive number " + i).toList());
    }
  }

  @Test
  void aLinkThatCannotBeMadeIsTriedAgainOnlyAfterAPause() throws RTIexception {
    Actor pilot = talker("pilot");
    Actor tower = talker("tower");
    links.refuse(1);

    assertAllArrive(this, 20, pilot, tower);
    assertThat(links.attempts()).isEqualTo(1);
    assertThat(links.made()).isZero();
    assertThat(federation.log())
        .contains("\"pilot\" and \"tower\" send through the FedExec: the connection was refused");

    links.refuse(0);
    assertAllArrive(this, 20, pilot, tower);
    assertThat(direct(pilot, tower)).isGreaterThan(15);
  }

  @ParameterizedTest
  @CsvSource({
    "LINKS_HUB, 0, 0",
    "LINKS_AUTO, 0, 1",
    "LINKS_AUTO, 1, 0",
    "LINKS_DIRECT, 0, 1",
    "LINKS_DIRECT, 1, 1"
  })
  void theDaemonSaysWhichLinksThereMayBe(LinkMode mode, int host, int made) throws RTIexception {
    LinkStory story = new LinkStory("mattern", mode);
    Actor pilot = story.talker("pilot");
    Actor tower = story.talker("tower");
    tower.endpoint().peers().host = host;

    assertAllArrive(story, 20, pilot, tower);
    assertThat(story.links.made()).isEqualTo(made);
    assertThat(story.direct(pilot, tower) > 15).isEqualTo(made > 0);
  }

  @Test
  void aFederateThatDeclinesLinksKeepsOnlyItsOwnTrafficOnTheHub() throws RTIexception {
    Actor pilot = talker("pilot");
    Actor tower = talker("tower");
    Actor hermit = join("hermit", "links=hub").takingPartIn("Chat");

    assertAllArrive(this, 20, pilot, tower, hermit);
    assertAllArrive(this, 20, hermit, pilot, tower);

    assertThat(direct(pilot, tower)).isGreaterThan(15);
    assertThat(links.areLinked(pilot, tower)).isTrue();
    assertThat(links.attempts()).isEqualTo(1);
  }

  @Test
  void aReceiverWhoseLinkIsBrokenGetsItsPartThroughTheFedExec() throws RTIexception {
    Actor pilot = talker("pilot");
    Actor tower = talker("tower");
    Actor radar = talker("radar");
    warmUp(pilot, "Chat", tower, radar);
    links.refuse(1);
    links.breakLink(pilot, radar);

    assertAllArrive(this, 20, pilot, tower, radar);
    assertThat(direct(pilot, tower)).isGreaterThan(15);
    assertThat(direct(pilot, radar)).isZero();
  }

  @Test
  void delayedSubscriptionEvaluationKeepsMessagesOnTheHub() throws RTIexception {
    LinkStory story = new LinkStory("mattern", LinkMode.LINKS_DIRECT, "delay");

    assertAllArrive(story, 20, story.talker("pilot"), story.talker("tower"));
    assertThat(story.links.attempts()).isZero();
  }

  @Test
  void anAlgorithmThatDoesNotAllowLinksKeepsOnlyCountedMessagesOnTheHub() throws RTIexception {
    LinkStory story = new LinkStory("null-message", LinkMode.LINKS_DIRECT);
    Actor pilot = story.talker("pilot").regulating(1);
    Actor tower = story.talker("tower").constrained();
    story.warmUp(pilot, "Flare", tower);

    say(pilot, "Flare", "hello");
    pilot.send("Flare", "landing", 3).advanceTo(10);

    assertThat(heard(tower.advanceTo(5)))
        .containsExactly("receive hello", received("landing", 3), granted(5));
    assertThat(story.direct(pilot, tower)).isEqualTo(1);
  }

  @Test
  void suchAnAlgorithmIsToldOfAMessageThatIsDroppedAfterAKilledSendersGap() throws RTIexception {
    LinkStory story = new LinkStory("null-message", LinkMode.LINKS_DIRECT);
    Actor pilot = story.talker("pilot").regulating(1);
    Actor tower = story.talker("tower").constrained();
    story.warmUp(pilot, "Chat", tower);

    pilot.chat("lost");
    story.links.route(pilot, tower).loseSuffix(null);
    pilot.send("Flare", "after the gap", 3).crash();

    assertThat(heard(tower.advanceTo(5))).containsExactly(granted(5));
  }

  @Test
  void byDefaultLockStepStaysOnTheHubAndAStreamDoesNot() throws RTIexception {
    Actor pilot = join("pilot", "").takingPartIn("Chat", "Flare").regulating(1).constrained();
    Actor tower = join("tower", "").takingPartIn("Chat", "Flare").regulating(1).constrained();
    for (int step = 1; step <= 100; step++) {
      for (Actor actor : List.of(pilot, tower)) {
        for (int i = 0; i < 10; i++) {
          actor.send("Flare", "step", step);
        }
        actor.advanceTo(step);
      }
      assertThat(heard(pilot)).hasSize(11).endsWith(granted(step));
      assertThat(heard(tower)).hasSize(11).endsWith(granted(step));
    }
    assertThat(links.attempts()).isZero();

    tower.rti().disableTimeConstrained();
    assertAllArrive(this, 1000, pilot, tower);
    assertThat(links.attempts()).as("attempts after one short burst").isZero();

    network.elapse(Duration.ofSeconds(2));
    assertAllArrive(this, 1000, pilot, tower);
    assertThat(direct(pilot, tower)).isGreaterThan(650);
  }

  @Test
  void byDefaultAConversationTakesALinkWithoutWaiting() throws RTIexception {
    Actor pilot = join("pilot", "").takingPartIn("Chat");
    Actor tower = join("tower", "").takingPartIn("Chat");

    for (int i = 0; i < 400; i++) {
      assertAllArrive(this, 1, pilot, tower);
      assertAllArrive(this, 1, tower, pilot);
    }

    assertThat(direct(pilot, tower)).isGreaterThan(100);
    assertThat(direct(tower, pilot)).isGreaterThan(100);
  }
}
