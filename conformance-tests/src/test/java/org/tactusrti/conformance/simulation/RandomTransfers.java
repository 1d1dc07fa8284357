package org.tactusrti.conformance.simulation;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.function.Predicate;
import org.tactusrti.conformance.fixture.RandomChoices;
import org.tactusrti.conformance.simulation.check.NamedAttribute;
import org.tactusrti.conformance.simulation.check.ObservedFederate;
import org.tactusrti.conformance.simulation.check.ObservedFederate.Standing;

/** One random call of ownership management, of those that the standard allows. */
final class RandomTransfers {
  private static final byte[] NO_TAG = {};

  private interface Service {
    void call(ObjectInstanceHandle object, AttributeHandleSet attributes) throws RTIexception;
  }

  private final RandomObjectFederate federate;
  private final RTIambassador rti;
  private final SeaHandles handles;
  private final ObservedFederate view;
  private final RandomChoices choices;

  RandomTransfers(RandomObjectFederate federate) {
    this.federate = federate;
    this.rti = federate.rti;
    this.handles = federate.handles;
    this.view = federate.view();
    this.choices = federate.simulation.choices;
  }

  void act() throws RTIexception {
    switch (choices.roll(14)) {
      case 0 ->
          step(
              "divests",
              Standing::owns,
              Standing.NONE,
              rti::unconditionalAttributeOwnershipDivestiture);
      case 1, 2 ->
          step(
              "offers",
              from -> from.owns() && !from.offers(),
              Standing.OFFERING,
              (object, attributes) ->
                  rti.negotiatedAttributeOwnershipDivestiture(object, attributes, NO_TAG));
      case 3 ->
          step(
              "cancels its offer of",
              Standing::offers,
              Standing.OWNING,
              rti::cancelNegotiatedAttributeOwnershipDivestiture);
      case 4, 5, 6 ->
          step(
              "asks for",
              from -> !from.owns() && from != Standing.CANCELLING,
              Standing.ACQUIRING,
              (object, attributes) ->
                  rti.attributeOwnershipAcquisition(object, attributes, NO_TAG));
      case 7, 8 ->
          step(
              "asks, if available, for",
              from -> !from.owns() && !from.insists(),
              Standing.WILLING,
              rti::attributeOwnershipAcquisitionIfAvailable);
      case 9 ->
          step(
              "cancels its claim to",
              Standing::insists,
              Standing.CANCELLING,
              rti::cancelAttributeOwnershipAcquisition);
      case 10 ->
          step(
              "denies",
              Standing.ASKED_TO_RELEASE::equals,
              Standing.OWNING,
              rti::attributeOwnershipReleaseDenied);
      case 11 -> divestIfWanted();
      default -> confirm();
    }
  }

  /** Some published attributes of one object, each in a state of ownership that passes a test. */
  private List<NamedAttribute> pick(Predicate<Standing> test) {
    List<NamedAttribute> slots =
        federate.slots().stream()
            .filter(slot -> test.test(view.standing(slot)))
            .filter(slot -> view.publishes(view.knownClass(slot.of()), slot.attribute()))
            .toList();
    String object = slots.isEmpty() ? "" : choices.one(slots).of();
    return choices.some(slots.stream().filter(slot -> slot.of().equals(object)).toList());
  }

  private static List<String> attributes(List<NamedAttribute> slots) {
    return slots.stream().map(NamedAttribute::attribute).toList();
  }

  private void step(String verb, Predicate<Standing> from, Standing to, Service service)
      throws RTIexception {
    List<NamedAttribute> slots = pick(from);
    if (!slots.isEmpty()) {
      String object = slots.get(0).of();
      federate.call(verb, object, attributes(slots));
      service.call(handles.object(object), handles.attributes(rti, attributes(slots)));
      view.moved(object, attributes(slots), from, to);
    }
  }

  private void divestIfWanted() throws RTIexception {
    List<NamedAttribute> slots = pick(Standing::owns);
    if (!slots.isEmpty()) {
      String object = slots.get(0).of();
      List<String> gone =
          handles.names(
              rti.attributeOwnershipDivestitureIfWanted(
                  handles.object(object), handles.attributes(rti, attributes(slots))));
      federate.call("divests, if wanted,", object, attributes(slots), "and loses", gone);
      view.moved(object, gone, Standing::owns, Standing.NONE);
    }
  }

  /**
   * It confirms one attribute at a time, since a refusal does not say which is no longer wanted.
   */
  private void confirm() throws RTIexception {
    for (NamedAttribute slot : pick(Standing.ASKED_TO_CONFIRM::equals)) {
      List<String> attribute = List.of(slot.attribute());
      federate.call("confirms", slot);
      try {
        rti.confirmDivestiture(
            handles.object(slot.of()), handles.attributes(rti, attribute), NO_TAG);
        view.moved(slot.of(), attribute, Standing::offers, Standing.NONE);
      } catch (NoAcquisitionPending e) {
        federate.note("has no taker for", slot);
        view.moved(slot.of(), attribute, Standing::offers, Standing.OFFERING);
      }
    }
  }
}
