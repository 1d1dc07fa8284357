package org.tactusrti.lrccore.object;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tactusrti.routing.IntrusiveList;

/** The known objects of each class, and how many of them the federate may delete. */
final class ObjectsByClass {
  private final int privilegeToDelete;
  private final Map<Integer, IntrusiveList<KnownInstance>> byKnownClass = new HashMap<>();
  private final Map<Integer, Long> deletable = new HashMap<>();

  ObjectsByClass(int privilegeToDelete) {
    this.privilegeToDelete = privilegeToDelete;
  }

  void add(KnownInstance instance) {
    instance.index = this;
    byKnownClass.computeIfAbsent(instance.knownClass, first -> new IntrusiveList<>()).add(instance);
    count(instance, 1);
  }

  void remove(KnownInstance instance) {
    instance.index = null;
    requireNonNull(byKnownClass.get(instance.knownClass)).remove(instance);
    count(instance, -1);
  }

  /** Adds an object to the count of those that may be deleted, or takes it off, if it is one. */
  void count(KnownInstance instance, long step) {
    if (instance.owned().get(privilegeToDelete)) {
      deletable.merge(instance.registeredClass, step, (a, b) -> a + b == 0 ? null : a + b);
    }
  }

  List<KnownInstance> knownAs(int objectClass) {
    IntrusiveList<KnownInstance> instances = byKnownClass.get(objectClass);
    return instances == null ? List.of() : instances.toList();
  }

  /** By registered class, ascending. */
  Map<Integer, Long> deletable() {
    return new TreeMap<>(deletable);
  }
}
