package org.tactusrti.routing.scope;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tactusrti.routing.IntrusiveList;
import org.tactusrti.routing.declaration.FederateDeclarations;

/**
 * Adds and removes the views of objects, and keeps each member's by known class. So what a member
 * declares, or its leaving, costs nothing for the objects that it does not know.
 */
public final class ObjectViews {
  private final Map<Integer, Map<Integer, IntrusiveList<FederateObjectView>>> byMember =
      new HashMap<>();

  ObjectViews() {}

  public FederateObjectView add(
      ObjectInstance instance, FederateDeclarations member, int knownClass, BitSet owned) {
    FederateObjectView view = new FederateObjectView(instance, member, knownClass, owned);
    instance.views.add(view);
    enter(view);
    return view;
  }

  void remove(FederateObjectView view) {
    view.instance.revokeRoutes();
    view.restrictRoute(FederateObjectView.NONE);
    view.releaseRegions();
    view.instance.views.remove(view);
    withdraw(view);
  }

  void removeAll(ObjectInstance instance) {
    for (FederateObjectView view : instance.views) {
      view.restrictRoute(FederateObjectView.NONE);
      view.releaseRegions();
      withdraw(view);
    }
    instance.views.clear();
  }

  void reclassify(FederateObjectView view, int knownClass) {
    withdraw(view);
    view.knownClass = knownClass;
    enter(view);
  }

  private void enter(FederateObjectView view) {
    byMember
        .computeIfAbsent(view.federate, first -> new TreeMap<>())
        .computeIfAbsent(view.knownClass, first -> new IntrusiveList<>())
        .add(view);
  }

  private void withdraw(FederateObjectView view) {
    Map<Integer, IntrusiveList<FederateObjectView>> byClass =
        requireNonNull(byMember.get(view.federate));
    IntrusiveList<FederateObjectView> views = requireNonNull(byClass.get(view.knownClass));
    views.remove(view);
    if (views.isEmpty()) {
      byClass.remove(view.knownClass);
    }
    if (byClass.isEmpty()) {
      byMember.remove(view.federate);
    }
  }

  /** All of a member's, in a copy. */
  public List<FederateObjectView> of(int member) {
    List<FederateObjectView> all = new ArrayList<>();
    classesOf(member).values().forEach(views -> all.addAll(views.toList()));
    return all;
  }

  /** Those in the objects that the member knows at this very class, in a copy. */
  public List<FederateObjectView> of(int member, int knownClass) {
    IntrusiveList<FederateObjectView> views = classesOf(member).get(knownClass);
    return views == null ? List.of() : views.toList();
  }

  private Map<Integer, IntrusiveList<FederateObjectView>> classesOf(int member) {
    return byMember.getOrDefault(member, Map.of());
  }
}
