package org.tactusrti.conformance.simulation;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import org.tactusrti.conformance.fixture.Dice;
import org.tactusrti.conformance.simulation.check.Sea;
import org.tactusrti.conformance.simulation.check.Slot;
import org.tactusrti.conformance.simulation.check.View;
import org.tactusrti.conformance.simulation.check.View.Standing;

/** One random call on objects or interactions, of those that the standard allows. */
final class RandomObjects {
  /** A federate that knows this many registers no more, so that each object is fought over. */
  private static final int MOST_OBJECTS = 3;

  private final Sailor sailor;
  private final RTIambassador rti;
  private final SeaHandles handles;
  private final View view;
  private final Dice dice;
  private final RandomDeclarations declarations;

  RandomObjects(Sailor sailor) {
    this.sailor = sailor;
    this.rti = sailor.rti;
    this.handles = sailor.handles;
    this.view = sailor.view();
    this.dice = sailor.simulation.dice;
    this.declarations = new RandomDeclarations(sailor);
  }

  void act() throws RTIexception {
    if (view.objects().isEmpty()) {
      register();
      return;
    }
    String object = dice.one(view.objects());
    switch (dice.roll(12)) {
      case 0, 1 -> register();
      case 2 -> delete(object);
      case 3, 4 -> deleteLocally(object);
      case 5, 6, 7 -> associate(object);
      case 8 -> unassociate(object);
      case 9 -> send(dice.one(Sea.INTERACTION_CLASSES));
      default -> update(object, dice.some(view.owned(object)));
    }
  }

  /** Sends all that it can, and asks who owns what. */
  void probe() throws RTIexception {
    List<String> alive = view.objects().stream().filter(sailor.checker()::isAlive).toList();
    for (String object : alive) {
      update(object, view.owned(object));
    }
    for (String type : Sea.INTERACTION_CLASSES) {
      send(type);
    }
    for (Slot slot : sailor.slots()) {
      if (alive.contains(slot.of())) {
        rti.queryAttributeOwnership(handles.object(slot.of()), handles.attribute(slot.attribute()));
        sailor.checker().queried(view, slot);
      }
    }
  }

  private void register() throws RTIexception {
    String type = dice.one(Sea.OBJECT_CLASSES);
    List<String> attributes =
        dice.some(
            Sea.attributes(type).stream().filter(each -> view.publishes(type, each)).toList());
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
    sailor.call("registers", object, "as", type, "with", attributes, "in", regions);
    handles.learn(handle, object);
    sailor.checker().registered(view, object, type);
    view.associated(object, attributes, regions);
  }

  private void delete(String object) throws RTIexception {
    if (sailor.checker().mayDelete(view, object)) {
      sailor.call("deletes", object);
      rti.deleteObjectInstance(handles.object(object), new byte[0]);
      sailor.checker().deleted(view, object);
    }
  }

  private void deleteLocally(String object) throws RTIexception {
    if (view.slots(standing -> standing != Standing.NONE).stream()
        .noneMatch(slot -> slot.of().equals(object))) {
      sailor.call("locally deletes", object);
      rti.localDeleteObjectInstance(handles.object(object));
      sailor.checker().deletedLocally(view, object);
    }
  }

  private void associate(String object) throws RTIexception {
    String type = view.knownClass(object);
    List<String> attributes = dice.some(Sea.attributes(type));
    List<Integer> regions = dice.some(declarations.fitting(type, attributes));
    if (!regions.isEmpty()) {
      sailor.call("associates", object, attributes, "with", regions);
      rti.associateRegionsForUpdates(
          handles.object(object), handles.pairs(rti, attributes, regions));
      view.associated(object, attributes, regions);
    }
  }

  private void unassociate(String object) throws RTIexception {
    List<String> attributes = dice.some(Sea.attributes(view.knownClass(object)));
    List<Integer> regions = dice.some(List.copyOf(view.regions().keySet()));
    sailor.call("unassociates", object, attributes, "from", regions);
    rti.unassociateRegionsForUpdates(
        handles.object(object), handles.pairs(rti, attributes, regions));
    view.unassociated(object, attributes, regions);
  }

  private void update(String object, List<String> attributes) throws RTIexception {
    if (!attributes.isEmpty()) {
      int number = sailor.simulation.nextNumber();
      sailor.note("updates #" + number, object, attributes);
      rti.updateAttributeValues(
          handles.object(object), handles.values(rti, attributes), SeaHandles.tag(number));
      sailor.checker().updated(object, attributes, number);
    }
  }

  private void send(String type) throws RTIexception {
    if (!view.publishes(type, Sea.WHOLE)) {
      return;
    }
    int number = sailor.simulation.nextNumber();
    List<Integer> regions =
        dice.roll(4) == 0 ? List.of() : dice.some(declarations.fitting(type, List.of(Sea.WHOLE)));
    InteractionClassHandle handle = rti.getInteractionClassHandle(type);
    ParameterHandleValueMap none = rti.getParameterHandleValueMapFactory().create(0);
    sailor.note("sends #" + number, type, "in", regions);
    if (regions.isEmpty()) {
      rti.sendInteraction(handle, none, SeaHandles.tag(number));
    } else {
      rti.sendInteractionWithRegions(
          handle, none, handles.regions(rti, regions), SeaHandles.tag(number));
    }
    sailor.checker().sent(view, type, regions, number);
  }
}
