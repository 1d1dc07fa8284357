package org.tactusrti.conformance.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.conformance.fixture.Rounds.allHear;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSaveStatusPair;
import hla.rti1516e.FederateRestoreStatus;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactusrti.conformance.fixture.Rounds;
import org.tactusrti.objectmodel.handle.FederateId;
import org.tactusrti.testkit.Actor;
import org.tactusrti.testkit.SimulatedFederation;

/** What the status queries say at each step. */
class SaveStatusTest {
  private final SimulatedFederation federation = new SimulatedFederation("mattern");
  private final List<String> answer = new ArrayList<>();
  private Actor clerk;
  private Actor tower;

  /** Keeps the handles of an answer, which in a restore no name stands for. */
  private final class Listener extends NullFederateAmbassador {
    @Override
    public void federationSaveStatusResponse(FederateHandleSaveStatusPair[] response) {
      Stream.of(response).forEach(each -> answer.add(number(each.handle) + " " + each.status));
    }

    @Override
    public void federationRestoreStatusResponse(FederateRestoreStatus[] response) {
      for (FederateRestoreStatus each : response) {
        answer.add(
            number(each.preRestoreHandle)
                + (each.postRestoreHandle == null ? "" : " to " + number(each.postRestoreHandle))
                + " "
                + each.status);
      }
    }
  }

  private static int number(FederateHandle handle) {
    return ((FederateId) handle).value();
  }

  @BeforeEach
  void join() throws RTIexception {
    clerk = federation.connect();
    clerk.rti().disconnect();
    clerk.rti().connect(new Listener(), CallbackModel.HLA_EVOKED);
    clerk.join("clerk");
    tower = federation.join("tower");
  }

  private List<String> saveStatus() throws RTIexception {
    answer.clear();
    federation.settle();
    clerk.rti().queryFederationSaveStatus();
    federation.settle();
    return answer;
  }

  private List<String> restoreStatus() throws RTIexception {
    answer.clear();
    federation.settle();
    clerk.rti().queryFederationRestoreStatus();
    federation.settle();
    return answer;
  }

  @Test
  void aSaveShowsEachFederatesStep() throws RTIexception {
    assertThat(saveStatus()).containsExactly("1 NO_SAVE_IN_PROGRESS", "2 NO_SAVE_IN_PROGRESS");
    tower.busy().rti().requestFederationSave("noon");
    assertThat(saveStatus())
        .containsExactly("1 FEDERATE_INSTRUCTED_TO_SAVE", "2 NO_SAVE_IN_PROGRESS");

    allHear("initiateFederateSave noon", tower);
    Rounds.completeSave(tower);
    clerk.rti().federateSaveBegun();
    assertThat(saveStatus())
        .containsExactly("1 FEDERATE_SAVING", "2 FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE");

    clerk.rti().federateSaveComplete();
    assertThat(saveStatus()).containsExactly("1 NO_SAVE_IN_PROGRESS", "2 NO_SAVE_IN_PROGRESS");
  }

  @Test
  void aRestoreShowsEachFederatesStepAndWhatItBecomes() throws RTIexception {
    tower.rti().requestFederationSave("noon");
    allHear("initiateFederateSave noon", tower);
    Rounds.completeSave(clerk, tower);
    allHear("federationSaved", tower);
    tower.resign();
    tower.join("tower");
    assertThat(restoreStatus())
        .containsExactly("1 NO_RESTORE_IN_PROGRESS", "3 NO_RESTORE_IN_PROGRESS");

    tower.busy().rti().requestFederationRestore("noon");
    assertThat(restoreStatus())
        .containsExactly("1 to 1 FEDERATE_RESTORING", "3 to 2 FEDERATE_RESTORE_REQUEST_PENDING");

    tower.rti().evokeCallback(0);
    assertThat(restoreStatus()).endsWith("3 to 2 FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN");
    tower.rti().evokeCallback(0);
    assertThat(restoreStatus()).endsWith("3 to 2 FEDERATE_PREPARED_TO_RESTORE");

    assertThat(tower.callbacks()).hasSize(3);
    Rounds.completeRestore(tower);
    assertThat(restoreStatus())
        .containsExactly(
            "1 to 1 FEDERATE_RESTORING", "3 to 2 FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE");

    Rounds.completeRestore(clerk);
    assertThat(restoreStatus())
        .containsExactly("1 NO_RESTORE_IN_PROGRESS", "2 NO_RESTORE_IN_PROGRESS");
  }

  @Test
  void aRefusedRequestIsPendingUntilItsFederateIsTold() throws RTIexception {
    tower.busy().rti().requestFederationRestore("never");
    assertThat(restoreStatus())
        .containsExactly("1 NO_RESTORE_IN_PROGRESS", "2 FEDERATE_RESTORE_REQUEST_PENDING");

    allHear("requestFederationRestoreFailed never", tower);
    assertThat(restoreStatus())
        .containsExactly("1 NO_RESTORE_IN_PROGRESS", "2 NO_RESTORE_IN_PROGRESS");
  }

  @Test
  void onlyTheOneThatAsksIsAnswered() throws RTIexception {
    tower.rti().queryFederationSaveStatus();
    tower.rti().queryFederationRestoreStatus();
    assertThat(tower.callbacks())
        .map(line -> line.split(" ", 2)[0])
        .containsExactly("federationSaveStatusResponse", "federationRestoreStatusResponse");
    assertThat(answer).isEmpty();
  }
}
