package org.tactusrti.conformance.federation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.testkit.Actor;
import org.tactusrti.testkit.SimulatedFederation;
import org.tactusrti.wire.proto.Situation;

class StatusTest {
  private final SimulatedFederation federation = new SimulatedFederation("mattern");

  private List<String> sentences() {
    return federation.survey().getMembersList().stream()
        .flatMap(member -> member.getWaitsList().stream())
        .map(Situation.Wait::getSentence)
        .toList();
  }

  private List<String> blocking() {
    return federation.survey().getMembersList().stream()
        .filter(Situation.Member::getBlocking)
        .map(Situation.Member::getName)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mattern", "mattern-periodic", "null-message"})
  void theOneThatDoesNotAdvanceIsNamedFirstUnderEveryAlgorithm(String galt) throws Exception {
    SimulatedFederation any = new SimulatedFederation(galt);
    Actor near = any.join("near").regulating(1).constrained();
    Actor far = any.join("far").regulating(1).constrained();
    Actor idle = any.join("idle").regulating(2);
    near.send("hello", 7).advanceTo(10);
    far.advanceTo(50);

    List<Situation.Member> members = any.survey().getMembersList();
    assertThat(members.get(0).getWaits(0).getSentence())
        .isEqualTo(
            "\"near\" waits for time 10.0, held back by \"idle\", which is at time 0.0 with lookahead 2.0 and has not asked to advance.");
    assertThat(members.get(1).getWaits(0).getHoldersList()).containsExactly("idle", "near");
    assertThat(members)
        .extracting(Situation.Member::getBlocking)
        .containsExactly(false, false, true);
    assertThat(members).extracting(Situation.Member::getGalt).containsExactly("2.0", "2.0", "11.0");
    assertThat(members)
        .extracting(Situation.Member::getRequest)
        .containsExactly("timeAdvanceRequest", "timeAdvanceRequest", "");
    assertThat(members).extracting(Situation.Member::getQueued).containsExactly(0L, 1L, 0L);
    assertThat(members).extracting(Situation.Member::getSent).containsExactly(1L, 0L, 0L);

    idle.advanceTo(100);
    assertThat(any.survey().getMembers(1).getWaits(0).getHoldersList()).containsExactly("near");
  }

  @Test
  void federatesThatWaitForTheNextMessageDoNotBlameEachOther() throws Exception {
    federation.join("idle").regulating(1);
    Actor one = federation.join("one").regulating(1).constrained();
    Actor other = federation.join("other").regulating(1).constrained();
    one.nextMessage(100);
    other.nextMessage(100);
    assertThat(federation.survey().getMembersList())
        .flatExtracting(Situation.Member::getWaitsList)
        .hasSize(2)
        .allSatisfy(wait -> assertThat(wait.getHoldersList()).containsExactly("idle"));
    assertThat(federation.survey().getMembers(0).getGalt())
        .as("it could wake them")
        .isEqualTo("2.0");
  }

  @Test
  void aFederateThatDoesNotTakeItsGrantIsSaidNotTo() throws Exception {
    Actor deaf = federation.join("deaf").regulating(1).constrained();
    Actor keen = federation.join("keen").regulating(1).constrained();
    deaf.busy().advanceTo(5);
    keen.advanceTo(20);
    assertThat(sentences())
        .containsExactly(
            "\"deaf\" waits for time 5.0, held back by nobody, but has callbacks that it is not taking.",
            "\"keen\" waits for time 20.0, held back by \"deaf\", which is at time 0.0 with lookahead 1.0 and has asked for 5.0, and has callbacks that it is not taking.");
    assertThat(blocking()).containsExactly("deaf");
  }

  @Test
  void aSynchronizationPointNamesWhoHasNotAchievedIt() throws Exception {
    Actor prompt = federation.join("prompt");
    Actor late = federation.join("la\nte");
    prompt.rti().registerFederationSynchronizationPoint("Go", new byte[0]);
    federation.settle();
    assertThat(sentences()).isEmpty();
    prompt.rti().synchronizationPointAchieved("Go");
    assertThat(sentences())
        .containsExactly(
            "\"prompt\" waits at the synchronization point \"Go\", held back by \"la\\u000ate\", which has not achieved it.");
    late.rti().synchronizationPointAchieved("Go");
    assertThat(federation.survey().getBarriersList()).isEmpty();
  }

  @Test
  void aSaveAndARestoreNameWhoHasNotCompleted() throws Exception {
    Actor prompt = federation.join("prompt");
    Actor late = federation.join("late");
    prompt.rti().requestFederationSave("noon");
    federation.settle();
    prompt.rti().federateSaveBegun();
    prompt.rti().federateSaveComplete();
    assertThat(sentences())
        .containsExactly(
            "\"prompt\" waits for the save \"noon\", held back by \"late\", which has not completed it.");
    late.rti().federateSaveBegun();
    late.rti().federateSaveComplete();
    federation.settle();
    prompt.rti().requestFederationRestore("noon");
    federation.settle();
    late.rti().federateRestoreComplete();
    assertThat(sentences())
        .containsExactly(
            "\"late\" waits for the restore of \"noon\", held back by \"prompt\", which has not completed it.");
    prompt.rti().federateRestoreComplete();
    federation.settle();
    assertThat(federation.survey().getMembersList())
        .allMatch(Situation.Member::getAnswering)
        .hasSize(2);
  }

  @Test
  void aLoneFederateThatNeverEvokesIsToldWhyItWaits() throws Exception {
    Actor deaf = federation.join("deaf").busy();
    deaf.rti().enableTimeRegulation(deaf.interval(1));
    assertThat(sentences())
        .containsExactly(
            "\"deaf\" waits to regulate, held back by nobody, but has callbacks that it is not taking.");
    assertThat(blocking()).isEmpty();

    deaf.callbacks();
    assertThat(sentences()).isEmpty();
  }

  @Test
  void aTimedSaveDoesNotBlameThoseWhoHaveNotBeenToldToSave() throws Exception {
    Actor pilot = federation.join("pilot").regulating(1);
    Actor prompt = federation.join("prompt").constrained();
    federation.join("late").constrained();
    pilot.rti().requestFederationSave("five", pilot.time(5));
    pilot.at(10);
    assertThat(prompt.advanceTo(8).callbacks()).containsExactly("initiateFederateSave five 5");
    prompt.rti().federateSaveBegun();
    prompt.rti().federateSaveComplete();

    assertThat(sentences())
        .containsExactly(
            "\"prompt\" waits for the save \"five\", held back by \"late\", which has not completed it.");
    assertThat(blocking()).containsExactly("late");
  }
}
