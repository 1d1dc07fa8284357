package org.tactusrti.conformance.ownership;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.testkit.Actor;

class OwnershipTransferTest extends OwnershipStory {

  @Test
  void anUnconditionalDivestitureIsOfferedToThoseWhoPublish() throws RTIexception {
    divest(pilot, kite, "Paint", "Radio");
    assertThat(owns(pilot, kite, "Paint")).isFalse();
    assertThat(copilot.callbacks())
        .containsExactly("requestAttributeOwnershipAssumption kite [Paint, Radio]");
    assertThat(tower.callbacks()).isEmpty();
    assertThat(pilot.callbacks()).isEmpty();

    acquireIfAvailable(copilot, kite, "Paint");
    assertThat(owns(copilot, kite, "Paint")).isFalse();
    assertThat(copilot.callbacks())
        .containsExactly("attributeOwnershipAcquisitionNotification kite [Paint]");
    copilot.update(kite, "Paint=red");
    assertThat(pilot.callbacks()).containsExactly("reflect kite Paint=red");
    assertThat(tower.publishing(PLANE, "Paint", "Radio").callbacks())
        .containsExactly(
            "reflect kite Paint=red", "requestAttributeOwnershipAssumption kite [Radio]");
  }

  @Test
  void aNegotiatedDivestitureCarriesItsTagsAndEndsOnlyWithTheConfirmation() throws RTIexception {
    pilot
        .rti()
        .negotiatedAttributeOwnershipDivestiture(
            kite, set(pilot, "Paint", "Radio"), tag("anyone?"));
    assertThat(copilot.callbacks())
        .containsExactly("requestAttributeOwnershipAssumption kite [Paint, Radio] #anyone?");
    acquire(copilot, kite, "Paint");
    assertThat(pilot.callbacks()).containsExactly("requestDivestitureConfirmation kite [Paint]");

    pilot.update(kite, "Paint=last");
    pilot.rti().confirmDivestiture(kite, set(pilot, "Paint"), tag("yours"));

    assertThat(copilot.callbacks())
        .containsExactly(
            "reflect kite Paint=last",
            "attributeOwnershipAcquisitionNotification kite [Paint] #yours");
    assertThat(owns(pilot, kite, "Paint")).isFalse();
    assertThat(owns(pilot, kite, "Radio")).isTrue();
  }

  @Test
  void anAcquisitionAsksTheOwnerWhoDivestsOnlyWhatIsWanted() throws RTIexception {
    copilot.rti().attributeOwnershipAcquisition(kite, set(copilot, "Paint"), tag("please"));
    assertThat(pilot.callbacks())
        .containsExactly("requestAttributeOwnershipRelease kite [Paint] #please");

    assertThat(
            pilot.rti().attributeOwnershipDivestitureIfWanted(kite, set(pilot, "Paint", "Radio")))
        .isEqualTo(set(pilot, "Paint"));

    assertThat(copilot.callbacks())
        .containsExactly("attributeOwnershipAcquisitionNotification kite [Paint]");
    assertThat(owns(pilot, kite, "Radio")).isTrue();
  }

  @Test
  void anAcquisitionIfAvailableNeverTroublesTheOwner() throws RTIexception {
    divest(pilot, kite, "Radio");
    copilot.callbacks();

    acquireIfAvailable(copilot, kite, "Paint", "Radio");

    assertThat(copilot.callbacks())
        .containsExactly(
            "attributeOwnershipAcquisitionNotification kite [Radio]",
            "attributeOwnershipUnavailable kite [Paint]");
    assertThat(pilot.callbacks()).isEmpty();
  }

  @Test
  void aDenialEndsEveryAcquisition() throws RTIexception {
    Actor rival = rival();
    acquire(copilot, kite, "Paint");
    acquire(rival, kite, "Paint");
    assertThat(pilot.callbacks())
        .containsExactly(
            "requestAttributeOwnershipRelease kite [Paint]",
            "requestAttributeOwnershipRelease kite [Paint]");

    pilot.rti().attributeOwnershipReleaseDenied(kite, set(pilot, "Paint"));

    assertThat(copilot.callbacks()).containsExactly("attributeOwnershipUnavailable kite [Paint]");
    assertThat(rival.callbacks()).containsExactly("attributeOwnershipUnavailable kite [Paint]");
    assertThat(pilot.rti().attributeOwnershipDivestitureIfWanted(kite, set(pilot, "Paint")))
        .isEmpty();
  }

  @Test
  void aCancelledAcquisitionIsConfirmedAndGetsNothing() throws RTIexception {
    acquire(copilot, kite, "Paint");
    pilot.callbacks();

    copilot.rti().cancelAttributeOwnershipAcquisition(kite, set(copilot, "Paint"));

    assertThat(copilot.callbacks())
        .containsExactly("confirmAttributeOwnershipAcquisitionCancellation kite [Paint]");
    assertThat(pilot.rti().attributeOwnershipDivestitureIfWanted(kite, set(pilot, "Paint")))
        .isEmpty();
  }

  @Test
  void aCancelledOfferTurnsAwayTheWillingAndPassesOnTheInsistent() throws RTIexception {
    Actor rival = rival();
    offer(pilot, kite, "Paint");
    copilot.callbacks();
    rival.callbacks();
    acquireIfAvailable(copilot, kite, "Paint");
    rival.rti().attributeOwnershipAcquisition(kite, set(rival, "Paint"), tag("mine"));
    assertThat(pilot.callbacks()).containsExactly("requestDivestitureConfirmation kite [Paint]");

    pilot.rti().cancelNegotiatedAttributeOwnershipDivestiture(kite, set(pilot, "Paint"));

    assertThat(copilot.callbacks()).containsExactly("attributeOwnershipUnavailable kite [Paint]");
    assertThat(pilot.callbacks())
        .containsExactly("requestAttributeOwnershipRelease kite [Paint] #mine");
    assertThat(rival.callbacks()).isEmpty();
  }

  @Test
  void theFirstClaimWinsAndTheNextGoesToTheNewOwner() throws RTIexception {
    Actor rival = rival();
    acquire(rival, kite, "Paint");
    pilot.callbacks();
    copilot.rti().attributeOwnershipAcquisition(kite, set(copilot, "Paint"), tag("next"));
    pilot.callbacks();

    divest(pilot, kite, "Paint");

    assertThat(rival.callbacks())
        .containsExactly(
            "attributeOwnershipAcquisitionNotification kite [Paint]",
            "requestAttributeOwnershipRelease kite [Paint] #next");
    assertThat(copilot.callbacks()).isEmpty();
  }

  @Test
  void aQueryNamesTheOwnerOrSaysThereIsNone() throws RTIexception {
    divest(pilot, kite, "Radio");
    tower.callbacks();

    tower.rti().queryAttributeOwnership(kite, attribute(tower, "Paint"));
    tower.rti().queryAttributeOwnership(kite, attribute(tower, "Radio"));

    assertThat(tower.callbacks())
        .containsExactly(
            "informAttributeOwnership kite Paint by pilot", "attributeIsNotOwned kite Radio");
  }

  @Test
  void theRtiOwnsItsManagementObjectsAndKeepsThem() throws RTIexception {
    String manager = "HLAmanager.HLAfederation";
    List<String> heard = tower.subscribing(manager, "HLAfederationName").callbacks();
    String name = heard.get(0).replaceAll("^discover | as HLAfederation$", "");
    ObjectInstanceHandle object = tower.rti().getObjectInstanceHandle(name);
    AttributeHandleSet attributes = tower.attributes(manager, "HLAfederationName");

    tower.rti().queryAttributeOwnership(object, attributes.iterator().next());
    tower
        .publishing(manager, "HLAfederationName")
        .rti()
        .attributeOwnershipAcquisition(object, attributes, null);

    assertThat(tower.callbacks())
        .containsExactly(
            "attributeIsOwnedByRTI " + name + " HLAfederationName",
            "attributeOwnershipUnavailable " + name + " [HLAfederationName]");
  }

  @Test
  void thePrivilegeToDeleteMovesLikeAnyAttribute() throws RTIexception {
    handOver(pilot, copilot, kite, PRIVILEGE);
    assertRefused(DeletePrivilegeNotHeld.class, () -> pilot.rti().deleteObjectInstance(kite, null));

    copilot.rti().deleteObjectInstance(kite, tag("scrap"));

    assertThat(pilot.callbacks()).containsExactly("remove kite #scrap");
    assertThat(tower.callbacks()).containsExactly("remove kite #scrap");
  }

  @Test
  void anAttributePassedBackAndForthHasOneOwnerAndEveryUpdateIsReflected() throws RTIexception {
    Actor owner = pilot;
    Actor other = copilot;
    for (int pass = 0; pass < 1000; pass++) {
      String reflection = "reflect kite Paint=" + pass;
      acquire(other, kite, "Paint");
      assertThat(owner.callbacks())
          .containsExactly("requestAttributeOwnershipRelease kite [Paint]");
      assertThat(List.of(owns(owner, kite, "Paint"), owns(other, kite, "Paint")))
          .containsExactly(true, false);
      owner.update(kite, "Paint=" + pass);
      switch (pass % 3) {
        case 0 -> divest(owner, kite, "Paint");
        case 1 -> owner.rti().attributeOwnershipDivestitureIfWanted(kite, set(owner, "Paint"));
        default -> {
          offer(owner, kite, "Paint");
          assertThat(owner.callbacks())
              .containsExactly("requestDivestitureConfirmation kite [Paint]");
          owner.rti().confirmDivestiture(kite, set(owner, "Paint"), null);
        }
      }
      assertThat(owns(owner, kite, "Paint")).isFalse();
      assertThat(other.callbacks())
          .containsExactly(reflection, "attributeOwnershipAcquisitionNotification kite [Paint]");
      assertThat(tower.callbacks()).containsExactly(reflection);
      Actor former = owner;
      owner = other;
      other = former;
    }
  }

  @Test
  void aCancellationThatComesTooLateEndsInOwnership() throws RTIexception {
    acquire(copilot.busy(), kite, "Paint");
    pilot.callbacks();
    divest(pilot, kite, "Paint");
    pilot.callbacks();

    copilot.rti().cancelAttributeOwnershipAcquisition(kite, set(copilot, "Paint"));

    assertThat(copilot.callbacks())
        .containsExactly("attributeOwnershipAcquisitionNotification kite [Paint]");
    assertThat(owns(copilot, kite, "Paint")).isTrue();
  }

  @Test
  void aConfirmationAfterTheTakerHasGoneLeavesTheWholeOfferOpen() throws RTIexception {
    offer(pilot, kite, "Paint", "Radio");
    copilot.callbacks();
    acquire(copilot, kite, "Paint", "Radio");
    assertThat(pilot.callbacks())
        .containsExactly("requestDivestitureConfirmation kite [Paint, Radio]");
    copilot.rti().cancelAttributeOwnershipAcquisition(kite, set(copilot, "Paint"));
    copilot.callbacks();

    assertRefused(
        NoAcquisitionPending.class,
        () -> pilot.rti().confirmDivestiture(kite, set(pilot, "Paint", "Radio"), null));

    assertThat(copilot.callbacks()).isEmpty();
    acquireIfAvailable(copilot, kite, "Paint");
    assertThat(pilot.callbacks()).containsExactly("requestDivestitureConfirmation kite [Paint]");
    pilot.rti().confirmDivestiture(kite, set(pilot, "Paint", "Radio"), null);
    assertThat(copilot.callbacks())
        .containsExactlyInAnyOrder(
            "attributeOwnershipAcquisitionNotification kite [Paint]",
            "attributeOwnershipAcquisitionNotification kite [Radio]");
  }

  @Test
  void anOfferThatCrossesARequestForReleaseIsAskedOnlyToConfirm() throws RTIexception {
    pilot.busy();
    acquire(copilot, kite, "Paint");
    copilot.callbacks();

    offer(pilot, kite, "Paint");

    assertThat(pilot.callbacks()).containsExactly("requestDivestitureConfirmation kite [Paint]");
    assertThat(copilot.callbacks()).isEmpty();
  }

  @Test
  void anOfferCancelledBeforeItsAnswerIsHeardIsNotAskedToConfirm() throws RTIexception {
    offer(pilot.busy(), kite, "Paint");
    copilot.callbacks();
    acquireIfAvailable(copilot, kite, "Paint");
    copilot.callbacks();

    pilot.rti().cancelNegotiatedAttributeOwnershipDivestiture(kite, set(pilot, "Paint"));

    assertThat(pilot.callbacks()).isEmpty();
    assertThat(copilot.callbacks()).containsExactly("attributeOwnershipUnavailable kite [Paint]");
  }

  @Test
  void anAcquisitionOverridesOneIfAvailableWhoseRefusalIsOnItsWay() throws RTIexception {
    acquireIfAvailable(copilot.busy(), kite, "Paint");
    pilot.callbacks();

    acquire(copilot, kite, "Paint");

    assertThat(copilot.callbacks()).isEmpty();
    assertThat(pilot.callbacks()).containsExactly("requestAttributeOwnershipRelease kite [Paint]");
    divest(pilot, kite, "Paint");
    assertThat(copilot.callbacks())
        .containsExactly("attributeOwnershipAcquisitionNotification kite [Paint]");
  }

  @Test
  void anOfferIsNotMadeToOneWhoHasMeanwhileAskedOrUnpublished() throws RTIexception {
    copilot.busy();
    divest(pilot, kite, "Paint", "Radio", "Smoke");
    pilot.callbacks();

    acquire(copilot, kite, "Paint");
    copilot.rti().unpublishObjectClassAttributes(planes(copilot), set(copilot, "Radio"));

    assertThat(copilot.callbacks())
        .containsExactly(
            "requestAttributeOwnershipAssumption kite [Smoke]",
            "attributeOwnershipAcquisitionNotification kite [Paint]");
  }

  @Test
  void anAcquisitionOfAnObjectAlreadyDeletedEndsWithItsRemoval() throws RTIexception {
    copilot.busy();
    pilot.rti().deleteObjectInstance(kite, null);
    pilot.callbacks();

    acquire(copilot, kite, "Paint");

    assertThat(copilot.callbacks()).containsExactly("remove kite");
    copilot.rti().resignFederationExecution(ResignAction.NO_ACTION);
  }

  @Test
  void aNewOwnerSendsInTheOrderOfTheObjectModel() throws RTIexception {
    pilot.rti().changeAttributeOrderType(kite, set(pilot, "Paint"), OrderType.TIMESTAMP);
    assertThat(pilot.regulating(1).update(kite, 2, "Paint=red").lastSent()).isNotNull();

    handOver(pilot, copilot, kite, "Paint");
    handOver(copilot, pilot, kite, "Paint");

    assertThat(pilot.update(kite, 3, "Paint=blue").lastSent()).isNull();
  }

  private Actor rival() throws RTIexception {
    Actor rival = publisher("rival").subscribing(PLANE, "Paint");
    assertThat(rival.callbacks()).containsExactly("discover kite as Plane");
    return rival;
  }
}
