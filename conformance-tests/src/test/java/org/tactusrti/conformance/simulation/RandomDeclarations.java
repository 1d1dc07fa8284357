package org.tactusrti.conformance.simulation;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tactusrti.conformance.fixture.RandomChoices;
import org.tactusrti.conformance.simulation.check.ObservedFederate;
import org.tactusrti.conformance.simulation.check.ObservedFederate.Standing;
import org.tactusrti.conformance.simulation.check.RegionRanges;
import org.tactusrti.conformance.simulation.check.SeaModel;

/** One random call on regions, publications or subscriptions, of those that the standard allows. */
final class RandomDeclarations {
  private static final int MOST_REGIONS = 12;
  private static final List<Integer> WIDTHS =
      List.of(1, 2, 4, 5, 8, 16, 17, 32, SeaModel.UPPER_BOUND);
  private static final List<String> SHAPES =
      List.of("X", "X", "X", "X", "X", "X", "XY", "XY", "Y", "XZ", "Z", "XYZ", "");

  private final RandomObjectFederate federate;
  private final RTIambassador rti;
  private final SeaHandles handles;
  private final ObservedFederate view;
  private final RandomChoices choices;

  RandomDeclarations(RandomObjectFederate federate) {
    this.federate = federate;
    this.rti = federate.rti;
    this.handles = federate.handles;
    this.view = federate.view();
    this.choices = federate.simulation.choices;
  }

  /** Makes the first declarations of a federate that has just joined. */
  void start() throws RTIexception {
    for (int i = choices.roll(MOST_REGIONS); i > 0; i--) {
      createRegion();
    }
    for (int i = choices.roll(6); i > 0; i--) {
      publish(anyClass());
      subscribe(anyClass());
    }
  }

  void act() throws RTIexception {
    switch (choices.roll(12)) {
      case 0 -> createRegion();
      case 1 -> deleteRegion();
      case 2, 3 -> moveRegions();
      case 4, 5 -> publish(anyClass());
      case 6 -> unpublish(anyClass());
      case 7, 8 -> subscribe(anyClass());
      default -> unsubscribe(anyClass());
    }
  }

  private String anyClass() {
    return choices.one(
        choices.roll(3) == 0 ? SeaModel.INTERACTION_CLASSES : SeaModel.OBJECT_CLASSES);
  }

  /** Some of the regions that suit all these attributes. */
  List<Integer> fitting(String type, List<String> attributes) {
    List<Integer> fitting = new ArrayList<>(view.regions().keySet());
    for (String attribute : attributes) {
      List<String> available = SeaModel.dimensions(type, attribute);
      fitting.removeIf(region -> available.isEmpty() || !available.containsAll(dimensions(region)));
    }
    return choices.some(fitting);
  }

  private Set<String> dimensions(int region) {
    return requireNonNull(view.regions().get(region)).spans().keySet();
  }

  private void createRegion() throws RTIexception {
    if (view.regions().size() < MOST_REGIONS) {
      List<String> dimensions = choices.one(SHAPES).chars().mapToObj(Character::toString).toList();
      DimensionHandleSet set = rti.getDimensionHandleSetFactory().create();
      for (String dimension : dimensions) {
        set.add(rti.getDimensionHandle(dimension));
      }
      int region = handles.regions.size() + 1;
      handles.regions.put(region, rti.createRegion(set));
      federate.call("creates region", region);
      place(region, dimensions);
      rti.commitRegionModifications(handles.regions(rti, List.of(region)));
    }
  }

  private void moveRegions() throws RTIexception {
    List<Integer> regions = choices.some(List.copyOf(view.regions().keySet()));
    federate.call("moves regions", regions);
    federate.checker().timestamps().narrowed(view);
    for (int region : regions) {
      place(region, dimensions(region));
    }
    rti.commitRegionModifications(handles.regions(rti, regions));
  }

  private void place(int region, Collection<String> dimensions) throws RTIexception {
    Map<String, RegionRanges.Span> spans = new TreeMap<>();
    for (String dimension : dimensions) {
      int width = choices.one(WIDTHS);
      int lower = choices.roll(SeaModel.UPPER_BOUND - width + 1);
      spans.put(dimension, new RegionRanges.Span(lower, lower + width));
      rti.setRangeBounds(
          handles.region(region),
          rti.getDimensionHandle(dimension),
          new RangeBounds(lower, lower + width));
    }
    federate.note("puts region", region, "at", spans);
    view.committed(region, new RegionRanges(spans));
  }

  private void deleteRegion() throws RTIexception {
    List<Integer> idle =
        view.regions().keySet().stream().filter(region -> !view.uses(region)).toList();
    if (!idle.isEmpty()) {
      int region = choices.one(idle);
      federate.call("deletes region", region);
      rti.deleteRegion(handles.region(region));
      view.deletedRegion(region);
    }
  }

  private void publish(String type) throws RTIexception {
    List<String> attributes = choices.some(SeaModel.attributes(type));
    federate.call("publishes", type, attributes);
    if (SeaModel.OBJECT_CLASSES.contains(type)) {
      rti.publishObjectClassAttributes(
          rti.getObjectClassHandle(type), handles.attributes(rti, attributes));
    } else {
      rti.publishInteractionClass(rti.getInteractionClassHandle(type));
    }
    view.published(type, attributes);
  }

  private void unpublish(String type) throws RTIexception {
    if (view.slots(Standing::claims).stream()
        .anyMatch(slot -> view.knownClass(slot.of()).equals(type))) {
      return;
    }
    List<String> attributes = choices.some(SeaModel.attributes(type));
    federate.call("unpublishes", type, attributes);
    if (!SeaModel.OBJECT_CLASSES.contains(type)) {
      rti.unpublishInteractionClass(rti.getInteractionClassHandle(type));
    } else if (attributes.equals(SeaModel.attributes(type))) {
      rti.unpublishObjectClass(rti.getObjectClassHandle(type));
    } else {
      rti.unpublishObjectClassAttributes(
          rti.getObjectClassHandle(type), handles.attributes(rti, attributes));
    }
    view.unpublished(type, attributes);
  }

  private void subscribe(String type) throws RTIexception {
    List<String> attributes = choices.some(SeaModel.attributes(type));
    List<Integer> regions = choices.roll(8) == 0 ? List.of() : fitting(type, attributes);
    boolean active = choices.roll(3) > 0;
    federate.call(
        active ? "subscribes to" : "passively subscribes to", type, attributes, "in", regions);
    if (SeaModel.OBJECT_CLASSES.contains(type)) {
      subscribe(rti.getObjectClassHandle(type), attributes, regions, active);
    } else {
      subscribe(rti.getInteractionClassHandle(type), regions, active);
    }
    view.subscribed(type, attributes, orDefault(regions), active);
  }

  private void subscribe(
      ObjectClassHandle type, List<String> attributes, List<Integer> regions, boolean active)
      throws RTIexception {
    if (regions.isEmpty() && active) {
      rti.subscribeObjectClassAttributes(type, handles.attributes(rti, attributes));
    } else if (regions.isEmpty()) {
      rti.subscribeObjectClassAttributesPassively(type, handles.attributes(rti, attributes));
    } else if (active) {
      rti.subscribeObjectClassAttributesWithRegions(type, handles.pairs(rti, attributes, regions));
    } else {
      rti.subscribeObjectClassAttributesPassivelyWithRegions(
          type, handles.pairs(rti, attributes, regions));
    }
  }

  private void subscribe(InteractionClassHandle type, List<Integer> regions, boolean active)
      throws RTIexception {
    if (regions.isEmpty() && active) {
      rti.subscribeInteractionClass(type);
    } else if (regions.isEmpty()) {
      rti.subscribeInteractionClassPassively(type);
    } else if (active) {
      rti.subscribeInteractionClassWithRegions(type, handles.regions(rti, regions));
    } else {
      rti.subscribeInteractionClassPassivelyWithRegions(type, handles.regions(rti, regions));
    }
  }

  private void unsubscribe(String type) throws RTIexception {
    List<String> attributes = choices.some(SeaModel.attributes(type));
    List<Integer> regions =
        choices.roll(2) == 0 ? List.of() : choices.some(List.copyOf(view.regions().keySet()));
    federate.call("unsubscribes from", type, attributes, "in", regions);
    federate.checker().timestamps().narrowed(view);
    if (SeaModel.INTERACTION_CLASSES.contains(type)) {
      InteractionClassHandle handle = rti.getInteractionClassHandle(type);
      if (regions.isEmpty()) {
        rti.unsubscribeInteractionClass(handle);
      } else {
        rti.unsubscribeInteractionClassWithRegions(handle, handles.regions(rti, regions));
      }
    } else if (!regions.isEmpty()) {
      rti.unsubscribeObjectClassAttributesWithRegions(
          rti.getObjectClassHandle(type), handles.pairs(rti, attributes, regions));
    } else if (attributes.equals(SeaModel.attributes(type))) {
      rti.unsubscribeObjectClass(rti.getObjectClassHandle(type));
    } else {
      rti.unsubscribeObjectClassAttributes(
          rti.getObjectClassHandle(type), handles.attributes(rti, attributes));
    }
    view.unsubscribed(type, attributes, orDefault(regions));
  }

  private static List<Integer> orDefault(List<Integer> regions) {
    return regions.isEmpty() ? List.of(ObservedFederate.DEFAULT_REGION) : regions;
  }
}
