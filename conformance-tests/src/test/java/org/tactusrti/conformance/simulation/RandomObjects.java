package org.tactusrti.conformance.simulation;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import org.tactusrti.conformance.fixture.RandomChoices;
import org.tactusrti.conformance.simulation.check.NamedAttribute;
import org.tactusrti.conformance.simulation.check.ObservedFederate;
import org.tactusrti.conformance.simulation.check.ObservedFederate.Standing;
import org.tactusrti.conformance.simulation.check.SeaModel;

/** One random call on objects or interactions, of those that the standard allows. */
final class RandomObjects {
  /**
   * A federate that knows this many objects registers no more, so that federates compete for each.
   */
  private static final int MOST_OBJECTS = 3;

  private final RandomObjectFederate federate;
  private final RTIambassador rti;
  private final SeaHandles handles;
  private final ObservedFederate view;
  private final RandomChoices choices;
  private final RandomDeclarations declarations;

  RandomObjects(RandomObjectFederate federate) {
    this.federate = federate;
    this.rti = federate.rti;
    this.handles = federate.handles;
    this.view = federate.view();
    this.choices = federate.simulation.choices;
    this.declarations = new RandomDeclarations(federate);
  }

  void act() throws RTIexception {
    if (view.objects().isEmpty()) {
      register();
      return;
    }
    String object = choices.one(view.objects());
    switch (choices.roll(12)) {
      case 0, 1 -> register();
      case 2 -> delete(object);
      case 3, 4 -> deleteLocally(object);
      case 5, 6, 7 -> associate(object);
      case 8 -> unassociate(object);
      case 9 -> send(choices.one(SeaModel.INTERACTION_CLASSES));
      default -> update(object, choices.some(view.owned(object)));
    }
  }

  /** Sends one message in receive order, if it can. */
  void talk() throws RTIexception {
    List<NamedAttribute> owned = view.slots(Standing::owns);
    if (owned.isEmpty() || choices.roll(3) == 0) {
      send(choices.one(SeaModel.INTERACTION_CLASSES));
    } else {
      String object = choices.one(owned).of();
      update(object, choices.some(view.owned(object)));
    }
  }

  void updateAll() throws RTIexception {
    for (String object : view.objects()) {
      update(object, view.owned(object));
    }
  }

  /** Sends all that it can, and asks who owns what. */
  void probe() throws RTIexception {
    List<String> alive = view.objects().stream().filter(federate.checker()::isAlive).toList();
    for (String object : alive) {
      update(object, view.owned(object));
    }
    for (String type : SeaModel.INTERACTION_CLASSES) {
      send(type);
    }
    for (NamedAttribute slot : federate.slots()) {
      if (alive.contains(slot.of())) {
        rti.queryAttributeOwnership(handles.object(slot.of()), handles.attribute(slot.attribute()));
        federate.checker().queried(view, slot);
      }
    }
  }

  private void register() throws RTIexception {
    String type = choices.one(SeaModel.OBJECT_CLASSES);
    List<String> attributes =
        choices.some(
            SeaModel.attributes(type).stream().filter(each -> view.publishes(type, each)).toList());
    if (attributes.isEmpty() || view.objects().size() >= MOST_OBJECTS) {
      return;
    }
    List<Integer> regions = declarations.fitting(type, attributes);
    ObjectClassHandle of = rti.getObjectClassHandle(type);
    ObjectInstanceHandle handle =
        regions.isEmpty()
            ? rti.registerObjectInstance(of)
            : rti.registerObjectInstanceWithRegions(of, handles.pairs(rti, attributes, regions));
    String object = rti.getObjectInstanceName(handle);
    federate.call("registers", object, "as", type, "with", attributes, "in", regions);
    handles.learn(handle, object);
    federate.checker().registered(view, object, type);
    view.associated(object, attributes, regions);
  }

  private void delete(String object) throws RTIexception {
    if (federate.checker().mayDelete(view, object)) {
      federate.call("deletes", object);
      rti.deleteObjectInstance(handles.object(object), new byte[0]);
      federate.checker().deleted(view, object);
    }
  }

  private void deleteLocally(String object) throws RTIexception {
    if (view.slots(standing -> standing != Standing.NONE).stream()
        .noneMatch(slot -> slot.of().equals(object))) {
      federate.call("locally deletes", object);
      rti.localDeleteObjectInstance(handles.object(object));
      federate.checker().deletedLocally(view, object);
    }
  }

  private void associate(String object) throws RTIexception {
    String type = view.knownClass(object);
    List<String> attributes = choices.some(SeaModel.attributes(type));
    List<Integer> regions = choices.some(declarations.fitting(type, attributes));
    if (!regions.isEmpty()) {
      federate.call("associates", object, attributes, "with", regions);
      rti.associateRegionsForUpdates(
          handles.object(object), handles.pairs(rti, attributes, regions));
      view.associated(object, attributes, regions);
    }
  }

  private void unassociate(String object) throws RTIexception {
    List<String> attributes = choices.some(SeaModel.attributes(view.knownClass(object)));
    List<Integer> regions = choices.some(List.copyOf(view.regions().keySet()));
    federate.call("unassociates", object, attributes, "from", regions);
    rti.unassociateRegionsForUpdates(
        handles.object(object), handles.pairs(rti, attributes, regions));
    view.unassociated(object, attributes, regions);
  }

  private void update(String object, List<String> attributes) throws RTIexception {
    if (!attributes.isEmpty()) {
      int number = federate.simulation.nextNumber();
      federate.note("updates #" + number, object, attributes);
      rti.updateAttributeValues(
          handles.object(object), handles.values(rti, attributes), SeaHandles.tag(number));
      federate.checker().updated(view, object, attributes, number);
    }
  }

  private void send(String type) throws RTIexception {
    if (!view.publishes(type, SeaModel.WHOLE)) {
      return;
    }
    int number = federate.simulation.nextNumber();
    List<Integer> regions =
        choices.roll(4) == 0
            ? List.of()
            : choices.some(declarations.fitting(type, List.of(SeaModel.WHOLE)));
    InteractionClassHandle handle = rti.getInteractionClassHandle(type);
    ParameterHandleValueMap none = rti.getParameterHandleValueMapFactory().create(0);
    federate.note("sends #" + number, type, "in", regions);
    if (regions.isEmpty()) {
      rti.sendInteraction(handle, none, SeaHandles.tag(number));
    } else {
      rti.sendInteractionWithRegions(
          handle, none, handles.regions(rti, regions), SeaHandles.tag(number));
    }
    federate.checker().sent(view, type, regions, number);
  }
}
