package org.tactusrti.conformance.ownership;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.testkit.Heard.granted;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.testkit.Actor;

class OwnershipLossTest extends OwnershipStory {

  @Test
  void unpublishingHandsAnAttributeToItsClaimantAndOffersTheRest() throws RTIexception {
    acquire(copilot, kite, "Paint");
    pilot.callbacks();

    pilot.rti().unpublishObjectClassAttributes(planes(pilot), set(pilot, "Paint", "Radio"));

    assertThat(copilot.callbacks())
        .containsExactly(
            "attributeOwnershipAcquisitionNotification kite [Paint]",
            "requestAttributeOwnershipAssumption kite [Radio]");
    assertThat(owns(pilot, kite, "Radio")).isFalse();
  }

  @Test
  void unpublishingEndsANegotiatedDivestiture() throws RTIexception {
    offer(pilot, kite, "Paint");
    copilot.callbacks();
    pilot.rti().unpublishObjectClass(planes(pilot));
    copilot.callbacks();

    acquireIfAvailable(copilot, kite, "Paint");

    assertThat(copilot.callbacks())
        .containsExactly("attributeOwnershipAcquisitionNotification kite [Paint]");
    assertThat(pilot.callbacks()).isEmpty();
  }

  @Test
  void whatIsBeingAcquiredCannotBeUnpublished() throws RTIexception {
    acquire(copilot, kite, "Paint");
    acquireIfAvailable(copilot, kite, "Radio");
    RTIambassador rti = copilot.rti();

    assertRefused(
        OwnershipAcquisitionPending.class, () -> rti.unpublishObjectClass(planes(copilot)));
    assertRefused(
        OwnershipAcquisitionPending.class,
        () -> rti.unpublishObjectClassAttributes(planes(copilot), set(copilot, "Smoke", "Radio")));

    acquireIfAvailable(copilot, kite, "Smoke");
    assertThat(copilot.callbacks())
        .containsExactly(
            "attributeOwnershipUnavailable kite [Radio]",
            "attributeOwnershipUnavailable kite [Smoke]");
  }

  @Test
  void anOwnerCannotResignWithoutDisposingOfWhatItOwns() throws RTIexception {
    handOver(pilot, copilot, kite, "Paint");

    for (ResignAction action :
        List.of(
            ResignAction.NO_ACTION,
            ResignAction.DELETE_OBJECTS,
            ResignAction.CANCEL_PENDING_OWNERSHIP_ACQUISITIONS)) {
      assertRefused(
          FederateOwnsAttributes.class, () -> copilot.rti().resignFederationExecution(action));
    }
    assertRefused(InvalidResignAction.class, () -> copilot.rti().resignFederationExecution(null));

    copilot.update(kite, "Paint=red");
    assertThat(tower.callbacks()).containsExactly("reflect kite Paint=red");
  }

  @Test
  void aClaimantResignsOnlyWithAnActionThatCancels() throws RTIexception {
    acquire(copilot, kite, "Paint");
    pilot.callbacks();
    for (ResignAction action :
        List.of(
            ResignAction.NO_ACTION,
            ResignAction.DELETE_OBJECTS,
            ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES,
            ResignAction.DELETE_OBJECTS_THEN_DIVEST)) {
      assertRefused(
          OwnershipAcquisitionPending.class, () -> copilot.rti().resignFederationExecution(action));
    }

    copilot.rti().resignFederationExecution(ResignAction.CANCEL_PENDING_OWNERSHIP_ACQUISITIONS);

    assertThat(pilot.rti().attributeOwnershipDivestitureIfWanted(kite, set(pilot, "Paint")))
        .isEmpty();
  }

  @Test
  void resigningByDivestingLeavesTheObjectToOthers() throws RTIexception {
    pilot.rti().resignFederationExecution(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);

    assertThat(copilot.callbacks())
        .containsExactly(
            "requestAttributeOwnershipAssumption kite [HLAprivilegeToDeleteObject, Paint, Position, Radio, Smoke]");
    assertThat(tower.callbacks()).isEmpty();
  }

  @Test
  void resigningByDeletingTakesTheObjectFromItsOtherOwners() throws RTIexception {
    handOver(pilot, copilot, kite, "Paint");

    pilot.rti().resignFederationExecution(ResignAction.DELETE_OBJECTS);

    assertThat(copilot.callbacks()).containsExactly("remove kite");
    assertThat(tower.callbacks()).containsExactly("remove kite");
  }

  @Test
  void resigningByDeletingThenDivestingDoesEachWhereItCan() throws RTIexception {
    handOver(pilot, copilot, kite, "Radio");
    copilot.register(PLANE, "own");
    pilot.callbacks();

    copilot.rti().resignFederationExecution(ResignAction.DELETE_OBJECTS_THEN_DIVEST);

    assertThat(pilot.callbacks())
        .containsExactlyInAnyOrder(
            "remove own", "requestAttributeOwnershipAssumption kite [Radio]");
  }

  @Test
  void aPrivilegeNotYetHeardOfDeletesNothingOnResigning() throws RTIexception {
    acquire(copilot.busy(), kite, PRIVILEGE);
    pilot.callbacks();
    divest(pilot, kite, PRIVILEGE);
    pilot.callbacks();

    copilot.rti().resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);

    assertThat(pilot.callbacks())
        .containsExactly("requestAttributeOwnershipAssumption kite [HLAprivilegeToDeleteObject]");
    assertThat(tower.callbacks()).isEmpty();
  }

  @Test
  void aCrashDeletesByDefault() throws RTIexception {
    assertThat(pilot.rti().getAutomaticResignDirective())
        .isEqualTo(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);

    pilot.crash();

    assertThat(tower.callbacks()).containsExactly("remove kite");
  }

  @Test
  void aCrashFollowsTheAutomaticDirective() throws RTIexception {
    pilot.rti().setAutomaticResignDirective(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    acquire(copilot, kite, "Paint");
    pilot.callbacks();

    pilot.crash();

    assertThat(copilot.callbacks())
        .containsExactly(
            "attributeOwnershipAcquisitionNotification kite [Paint]",
            "requestAttributeOwnershipAssumption kite [HLAprivilegeToDeleteObject, Position, Radio, Smoke]");
    assertThat(tower.callbacks()).isEmpty();
  }

  @Test
  void aCrashedWinnerPassesTheAttributeToTheNextClaimant() throws RTIexception {
    Actor rival = rival();
    copilot.rti().setAutomaticResignDirective(ResignAction.NO_ACTION);
    acquire(copilot.busy(), kite, "Paint");
    pilot.callbacks();
    acquire(rival, kite, "Paint");
    pilot.callbacks();
    divest(pilot, kite, "Paint");
    assertThat(rival.callbacks()).isEmpty();

    copilot.crash();

    assertThat(rival.callbacks())
        .containsExactly("attributeOwnershipAcquisitionNotification kite [Paint]");
  }

  @Test
  void aLocallyDeletedObjectIsDiscoveredAgainWhileItIsInScope() throws RTIexception {
    tower.rti().localDeleteObjectInstance(kite);
    assertRefused(ObjectInstanceNotKnown.class, () -> tower.rti().getObjectInstanceName(kite));

    assertThat(tower.callbacks()).containsExactly("discover kite as Plane");
    assertThat(copilot.callbacks()).isEmpty();
  }

  @Test
  void aLocallyDeletedObjectComesBackAsTheClassNowSubscribed() throws RTIexception {
    ObjectInstanceHandle jet = pilot.publishing(JET, "Paint").register(JET, "jet");
    assertThat(tower.callbacks()).containsExactly("discover jet as Plane");
    tower.rti().unsubscribeObjectClass(planes(tower));

    tower.rti().localDeleteObjectInstance(jet);

    assertThat(tower.callbacks()).isEmpty();
    assertThat(tower.subscribing(JET, "Paint").callbacks()).containsExactly("discover jet as Jet");
  }

  @Test
  void aLocalDeleteIsRefusedToOwnersAndClaimants() throws RTIexception {
    acquire(copilot, kite, "Paint");

    assertRefused(FederateOwnsAttributes.class, () -> pilot.rti().localDeleteObjectInstance(kite));
    assertRefused(
        OwnershipAcquisitionPending.class, () -> copilot.rti().localDeleteObjectInstance(kite));
    assertRefused(
        ObjectInstanceNotKnown.class,
        () -> tower.rti().localDeleteObjectInstance(new ObjectInstanceId(77)));
    assertThat(pilot.callbacks()).containsExactly("requestAttributeOwnershipRelease kite [Paint]");
  }

  @Test
  void theNameOfAnObjectDeletedOnlyLocallyIsStillInUse() throws RTIexception {
    pilot.rti().unsubscribeObjectClass(planes(pilot));
    handOver(pilot, copilot, kite, PRIVILEGE);
    divest(pilot, kite, "Position", "Radio", "Paint", "Smoke");
    pilot.rti().localDeleteObjectInstance(kite);
    assertRefused(
        ObjectInstanceNameInUse.class,
        () -> pilot.rti().registerObjectInstance(planes(pilot), "kite"));

    copilot.rti().deleteObjectInstance(kite, null);
    assertThat(pilot.callbacks()).isEmpty();
    pilot.rti().registerObjectInstance(planes(pilot), "kite");

    assertThat(tower.callbacks()).containsExactly("remove kite", "discover kite as Plane");
  }

  @Test
  void anotherOwnerUpdatesUntilItReachesATimestampedDelete() throws RTIexception {
    handOver(pilot, copilot, kite, "Position");
    tower.subscribing(PLANE, "Position").constrained();
    copilot.regulating(1).constrained();
    pilot.regulating(1).delete(kite, 5).at(9);

    copilot.update(kite, 3, "Position=last");

    assertThat(copilot.advanceTo(6).callbacks()).containsExactly("remove kite at 5", granted(6));
    assertThat(tower.advanceTo(6).callbacks())
        .containsExactly("reflect kite Position=last at 3", "remove kite at 5", granted(6));
    copilot.rti().resignFederationExecution(ResignAction.NO_ACTION);
    assertThat(publisher("late").subscribing(PLANE, "Position", "Paint").callbacks()).isEmpty();
  }

  private Actor rival() throws RTIexception {
    Actor rival = publisher("rival").subscribing(PLANE, "Paint");
    assertThat(rival.callbacks()).containsExactly("discover kite as Plane");
    return rival;
  }
}
