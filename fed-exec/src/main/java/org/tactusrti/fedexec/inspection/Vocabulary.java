package org.tactusrti.fedexec.inspection;

import static org.tactusrti.fedexec.inspection.Rules.found;
import static org.tactusrti.fedexec.inspection.Rules.require;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.objectmodel.Dimension;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.routing.declaration.SubscriptionTable;
import org.tactusrti.wire.proto.AttributeRegions;
import org.tactusrti.wire.proto.Ranges;
import org.tactusrti.wire.proto.Subscription;
import org.tactusrti.wire.proto.Switches;

/** Checks handles, ranges and declarations against the object model. */
record Vocabulary(Fdd fdd) {
  private static final List<Switch> SWITCHES = List.of(Switch.values());

  ObjectClass objectClass(int handle) {
    return found(fdd.model().objectClass(handle), "object class", Integer.toUnsignedLong(handle));
  }

  InteractionClass interactionClass(long handle) {
    return found(
        handle == (int) handle ? fdd.model().interactionClass((int) handle) : null,
        "interaction class",
        handle);
  }

  Attribute attribute(int handle) {
    return found(fdd.model().attribute(handle), "attribute", Integer.toUnsignedLong(handle));
  }

  /** A set of attributes of any class, as an LRC lists it. */
  void attributes(List<Integer> handles) {
    int last = 0;
    for (int handle : handles) {
      require(attribute(handle).handle() > last, "a set of attributes is not ascending");
      last = handle;
    }
  }

  void attributes(ObjectClass of, List<Integer> handles) {
    attributes(handles);
    for (int handle : handles) {
      require(of.attribute(handle) != null, "an attribute is not one of its object's class");
    }
  }

  void oneAttribute(List<Integer> handles) {
    require(handles.size() == 1, "a query is about one attribute");
    attributes(handles);
  }

  void ranges(Ranges ranges) {
    Rules.requireKnownFields(ranges);
    int count = ranges.getDimensionsCount();
    require(
        ranges.getLowersCount() == count && ranges.getUppersCount() == count,
        "a region does not have one range for each dimension");
    for (int i = 0; i < count; i++) {
      int handle = ranges.getDimensions(i);
      Dimension dimension =
          found(fdd.model().dimension(handle), "dimension", Integer.toUnsignedLong(handle));
      require(
          i == 0 || ranges.getDimensions(i - 1) < handle,
          "a region's dimensions are not ascending");
      require(
          0 <= ranges.getLowers(i)
              && ranges.getLowers(i) < ranges.getUppers(i)
              && ranges.getUppers(i) <= dimension.upperBound(),
          "a range is empty, or beyond its dimension");
    }
  }

  void region(int number, Ranges ranges) {
    require(number != SubscriptionTable.DEFAULT_REGION, "the default region cannot be changed");
    ranges(ranges);
  }

  /**
   * Checks attributes with regions.
   *
   * @param of null where the class is not known
   * @param usable tells the regions that may be named
   */
  void pairs(@Nullable ObjectClass of, List<AttributeRegions> pairs, IntPredicate usable) {
    for (AttributeRegions pair : pairs) {
      if (of == null) {
        attributes(pair.getAttributesList());
      } else {
        attributes(of, pair.getAttributesList());
      }
      for (int region : pair.getRegionsList()) {
        require(usable.test(region), "a frame names a region that its sender does not have");
      }
    }
  }

  void subscription(Subscription change, IntPredicate committed) {
    if (!change.hasObjectClass()) {
      interactionClass(change.getInteractionClass());
    }
    pairs(
        change.hasObjectClass() ? objectClass(change.getObjectClass()) : null,
        change.getPairsList(),
        region -> region == SubscriptionTable.DEFAULT_REGION || committed.test(region));
    require(
        change.getRate().isEmpty() || fdd.model().updateRate(change.getRate()).isPresent(),
        "a subscription names an update rate that the object model does not");
  }

  void switches(Switches switches) {
    switches.getEnabledList().forEach(name -> Rules.oneOf(SWITCHES, name));
  }
}
