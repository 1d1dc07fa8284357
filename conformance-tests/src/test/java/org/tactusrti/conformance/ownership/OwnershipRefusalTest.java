package org.tactusrti.conformance.ownership;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516e.exceptions.AttributeAlreadyBeingAcquired;
import hla.rti1516e.exceptions.AttributeAlreadyBeingDivested;
import hla.rti1516e.exceptions.AttributeAlreadyOwned;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.testkit.Actor;

class OwnershipRefusalTest extends OwnershipStory {

  @Test
  void everyServiceNeedsAKnownObject() throws RTIexception {
    for (ThrowingCallable call : everyService(pilot, new ObjectInstanceId(77), "Paint")) {
      assertRefused(ObjectInstanceNotKnown.class, call);
    }
  }

  @Test
  void everyServiceNeedsAnAttributeOfTheKnownClass() throws RTIexception {
    for (ThrowingCallable call : everyService(pilot, kite, "Thrust")) {
      assertRefused(AttributeNotDefined.class, call);
    }
  }

  @Test
  void oneAttributeNotOwnedFailsAnOwnersWholeCall() throws RTIexception {
    handOver(pilot, copilot, kite, "Radio");

    for (ThrowingCallable call : ownersServices(pilot, kite, set(pilot, "Paint", "Radio"))) {
      assertRefused(AttributeNotOwned.class, call);
    }

    assertThat(owns(pilot, kite, "Paint")).isTrue();
    assertThat(copilot.callbacks()).isEmpty();
  }

  @Test
  void aDivestitureGoesStepByStep() throws RTIexception {
    RTIambassador rti = pilot.rti();
    offer(pilot, kite, "Paint");

    assertRefused(AttributeAlreadyBeingDivested.class, () -> offer(pilot, kite, "Paint", "Radio"));
    assertRefused(
        AttributeDivestitureWasNotRequested.class,
        () -> rti.confirmDivestiture(kite, set(pilot, "Paint"), null));
    assertRefused(
        AttributeDivestitureWasNotRequested.class,
        () -> rti.confirmDivestiture(kite, set(pilot, "Radio"), null));
    assertRefused(
        AttributeDivestitureWasNotRequested.class,
        () ->
            rti.cancelNegotiatedAttributeOwnershipDivestiture(kite, set(pilot, "Paint", "Radio")));

    assertThat(copilot.callbacks())
        .containsExactly("requestAttributeOwnershipAssumption kite [Paint]");
    acquire(copilot, kite, "Paint");
    assertThat(pilot.callbacks()).containsExactly("requestDivestitureConfirmation kite [Paint]");
  }

  @Test
  void anAcquisitionNeedsAPublishedAttributeThatIsNotYetOwned() throws RTIexception {
    assertRefused(ObjectClassNotPublished.class, () -> acquire(tower, kite, "Paint"));
    assertRefused(ObjectClassNotPublished.class, () -> acquireIfAvailable(tower, kite, "Paint"));
    tower.publishing(PLANE, "Paint");
    assertRefused(AttributeNotPublished.class, () -> acquire(tower, kite, "Paint", "Radio"));
    assertRefused(
        AttributeNotPublished.class, () -> acquireIfAvailable(tower, kite, "Paint", "Radio"));
    assertRefused(FederateOwnsAttributes.class, () -> acquire(pilot, kite, "Paint"));
    assertRefused(FederateOwnsAttributes.class, () -> acquireIfAvailable(pilot, kite, "Paint"));

    assertThat(pilot.callbacks()).isEmpty();
    assertThat(tower.callbacks()).isEmpty();
  }

  @Test
  void onlyAnInsistentAcquisitionCanBeCancelledAndNoneWeakened() throws RTIexception {
    acquire(copilot, kite, "Paint");
    acquire(copilot, kite, "Paint");
    acquireIfAvailable(copilot, kite, "Radio");

    assertRefused(
        AttributeAlreadyBeingAcquired.class,
        () -> acquireIfAvailable(copilot, kite, "Paint", "Smoke"));
    assertRefused(
        AttributeAcquisitionWasNotRequested.class,
        () ->
            copilot
                .rti()
                .cancelAttributeOwnershipAcquisition(kite, set(copilot, "Paint", "Radio")));
    assertRefused(
        AttributeAlreadyOwned.class,
        () -> pilot.rti().cancelAttributeOwnershipAcquisition(kite, set(pilot, "Paint")));

    assertThat(copilot.callbacks()).containsExactly("attributeOwnershipUnavailable kite [Radio]");
    assertThat(pilot.callbacks()).containsExactly("requestAttributeOwnershipRelease kite [Paint]");
  }

  private static List<ThrowingCallable> ownersServices(
      Actor actor, ObjectInstanceHandle object, AttributeHandleSet attributes) {
    RTIambassador rti = actor.rti();
    return List.of(
        () -> rti.unconditionalAttributeOwnershipDivestiture(object, attributes),
        () -> rti.negotiatedAttributeOwnershipDivestiture(object, attributes, null),
        () -> rti.confirmDivestiture(object, attributes, null),
        () -> rti.attributeOwnershipReleaseDenied(object, attributes),
        () -> rti.attributeOwnershipDivestitureIfWanted(object, attributes),
        () -> rti.cancelNegotiatedAttributeOwnershipDivestiture(object, attributes));
  }

  private static List<ThrowingCallable> everyService(
      Actor actor, ObjectInstanceHandle object, String name) throws RTIexception {
    List<ThrowingCallable> calls = new ArrayList<>(ownersServices(actor, object, set(actor, name)));
    calls.add(() -> acquire(actor, object, name));
    calls.add(() -> acquireIfAvailable(actor, object, name));
    calls.add(() -> actor.rti().cancelAttributeOwnershipAcquisition(object, set(actor, name)));
    calls.add(() -> actor.rti().queryAttributeOwnership(object, attribute(actor, name)));
    calls.add(() -> owns(actor, object, name));
    return calls;
  }
}
