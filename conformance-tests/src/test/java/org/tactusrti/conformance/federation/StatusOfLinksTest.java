package org.tactusrti.conformance.federation;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.testkit.Actor;
import org.tactusrti.testkit.SimulatedFederation;
import org.tactusrti.testkit.SimulatedNetwork;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.LinkCounters;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.LinkMode;
import org.tactusrti.wire.proto.Situation;
import org.tactusrti.wire.proto.Standing;

/** What an operator is told of direct links, and of the waits that they cause. */
class StatusOfLinksTest {
  private final SimulatedNetwork network = new SimulatedNetwork();
  private SimulatedFederation federation = allowingLinks("mattern");

  private SimulatedFederation allowingLinks(String galt) {
    return new SimulatedFederation(galt, "", network, LinkMode.LINKS_AUTO);
  }

  private Actor join(String name) throws RTIexception {
    return federation.connect("links=direct").join(name).takingPartIn("Call");
  }

  /** Sends until a message has taken the link. */
  private void link(Actor from, Actor to) throws RTIexception {
    long before = network.links().messages(from, to);
    for (int i = 0; i < 10 && network.links().messages(from, to) == before; i++) {
      from.send("later", 1000);
      federation.settle();
    }
    assertThat(network.links().messages(from, to)).isGreaterThan(before);
  }

  private List<String> sentences() {
    return federation.survey().getMembersList().stream()
        .flatMap(member -> member.getWaitsList().stream())
        .map(Situation.Wait::getSentence)
        .toList();
  }

  private static long directBytes(Situation situation) {
    return situation.getDirect().getSharedMemoryBytes() + situation.getDirect().getTcpBytes();
  }

  @Test
  void bothEndsListALinkUntilItBreaks() throws Exception {
    federation.connect("links=hub").join("apart");
    Actor pilot = join("pilot");
    Actor tower = join("tower");
    link(pilot, tower);

    List<Situation.Member> members = federation.survey().getMembersList();
    assertThat(members.get(0).getLinksList()).isEmpty();
    assertThat(members.get(1).getLinksList()).map(Situation.DirectLink::getTo).containsExactly(2);
    assertThat(members.get(2).getLinksList()).map(Situation.DirectLink::getTo).containsExactly(1);
    assertThat(members.get(1).getLinks(0).getKind()).isEqualTo(LinkKind.SHARED_MEMORY);

    network.links().breakLink(pilot, tower);
    federation.settle();
    assertThat(federation.survey().getMembersList()).allMatch(each -> each.getLinksCount() == 0);
  }

  @Test
  void aMessageCountsAlikeOnEitherWayAndOnceForEachReceiver() throws Exception {
    Actor pilot = join("pilot");
    Actor tower = join("tower");
    pilot.send("later", 1000);
    federation.settle();
    long size = federation.survey().getHubBytes();
    assertThat(size).isPositive();
    join("radar");
    link(pilot, tower);

    Situation situation = federation.survey();
    long later = situation.getMembers(0).getSent() - 1;
    assertThat(directBytes(situation)).isEqualTo(network.links().messages() * size);
    assertThat(directBytes(situation) + situation.getHubBytes()).isEqualTo((1 + 2 * later) * size);
  }

  @Test
  void noTotalFallsWithARestoreOrALossAndAResignationAddsTheLastMessages() throws Exception {
    Actor pilot = join("pilot");
    Actor tower = join("tower");
    pilot.rti().requestFederationSave("noon");
    federation.settle();
    for (Actor each : List.of(pilot, tower)) {
      each.rti().federateSaveBegun();
      each.rti().federateSaveComplete();
    }
    federation.settle();
    link(pilot, tower);
    link(tower, pilot);
    Situation first = federation.survey();

    pilot.rti().requestFederationRestore("noon");
    federation.settle();
    pilot.rti().federateRestoreComplete();
    tower.rti().federateRestoreComplete();
    federation.settle();
    assertThat(federation.survey().getDirect()).isEqualTo(first.getDirect());
    assertThat(federation.survey().getHubBytes()).isEqualTo(first.getHubBytes());

    link(pilot, tower);
    pilot.resign();
    federation.settle();
    Situation second = federation.survey();
    assertThat(directBytes(second)).isGreaterThan(directBytes(first));
    assertThat(second.getHubBytes()).isGreaterThanOrEqualTo(first.getHubBytes());

    tower.crash();
    federation.settle();
    assertThat(federation.survey().getMembersList()).isEmpty();
    assertThat(federation.survey().getDirect()).isEqualTo(second.getDirect());
    assertThat(federation.survey().getHubBytes()).isEqualTo(second.getHubBytes());
  }

  @Test
  void noTotalFallsOrOverflowsWhateverAnLrcSays() throws Exception {
    Actor pilot = join("pilot");
    Actor tower = join("tower");
    assertThat(tcpBytesOnceItHasSaid(pilot, 500)).isEqualTo(500);
    assertThat(tcpBytesOnceItHasSaid(pilot, 7)).isEqualTo(500);
    assertThat(tcpBytesOnceItHasSaid(tower, -1)).isEqualTo(500);
    assertThat(tcpBytesOnceItHasSaid(tower, Long.MAX_VALUE)).isEqualTo(Long.MAX_VALUE);
    tower.resign();
    assertThat(federation.survey().getDirect().getTcpBytes()).isEqualTo(Long.MAX_VALUE);
  }

  private long tcpBytesOnceItHasSaid(Actor actor, long bytes) {
    Standing.Builder standing =
        Standing.newBuilder().setLinks(LinkCounters.newBuilder().setTcpBytes(bytes));
    actor.endpoint().outbound().send(Frame.newBuilder().setStanding(standing));
    federation.settle();
    return federation.survey().getDirect().getTcpBytes();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mattern", "mattern-periodic"})
  void aGrantThatWaitsForATransientMessageNamesItsSenderAndIsCounted(String galt) throws Exception {
    federation = allowingLinks(galt);
    Actor pilot = join("pilot").regulating(1);
    Actor tower = join("tower").constrained();
    link(pilot, tower);
    network.links().hold(pilot, tower);
    pilot.send("landing", 3).advanceTo(10);
    tower.advanceTo(5);
    federation.settle();

    assertThat(sentences())
        .containsExactly(
            "\"tower\" waits for time 5.0, held back by \"pilot\", which has sent a message that is still on its way by their direct link.");

    network.release();
    federation.settle();
    assertThat(sentences()).isEmpty();
    assertThat(federation.survey().getDirect().getTransientGrants()).isOne();
  }

  @Test
  void aThirdFederateIsHeldBackByTheOneThatTheMessageMayWake() throws Exception {
    Actor pilot = join("pilot").regulating(1);
    Actor tower = join("tower").regulating(1).constrained();
    Actor radar = federation.connect().join("radar").constrained();
    link(pilot, tower);
    network.links().hold(pilot, tower);
    tower.nextMessage(100);
    pilot.send("landing", 3).advanceTo(200);
    radar.advanceTo(50);
    federation.settle();

    assertThat(sentences())
        .containsExactly(
            "\"tower\" waits for time 100.0, held back by \"pilot\", which has sent a message that is still on its way by their direct link.",
            "\"radar\" waits for time 50.0, held back by \"tower\", which may be woken by a message that is still on its way to it.");
    assertThat(federation.survey().getMembersList())
        .extracting(Situation.Member::getBlocking)
        .containsExactly(true, false, false);
  }

  @Test
  void callbacksThatMustFollowAMessageOnALinkNameItsSender() throws Exception {
    Actor pilot = join("pilot");
    Actor tower = join("tower");
    link(pilot, tower);
    network.links().hold(pilot, tower);
    pilot.send("ready", 1000);
    pilot.rti().registerFederationSynchronizationPoint("Go", new byte[0]);
    federation.settle();

    assertThat(federation.survey().getMembersList()).allMatch(Situation.Member::getAnswering);
    assertThat(sentences())
        .containsExactly(
            "\"tower\" waits for its next callbacks, held back by \"pilot\", which has sent a message that is still on its way by their direct link.");
    network.release();
    assertThat(sentences()).isEmpty();
  }
}
