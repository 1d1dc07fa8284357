package org.tactusrti.routing.scope;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.routing.declaration.FederationModel;

/**
 * The objects whose owner updates an attribute with the default region, which no search of regions
 * finds. They are listed for each class and attribute that has been asked about, while they are
 * few.
 */
final class DefaultRegionObjects {
  /** With more than this, a look at every object costs little beside the frames that follow. */
  private static final int MOST = 1024;

  private record Key(int objectClass, int attribute) {}

  private final FederationModel fdd;
  private final Instances instances;
  private final Map<Key, Set<ObjectInstance>> lists = new HashMap<>();

  DefaultRegionObjects(FederationModel fdd, Instances instances, Scope scope) {
    this.fdd = fdd;
    this.instances = instances;
    scope.afterReview(this::reviewed);
  }

  /** Those registered at this class or below it, or null if there are many. */
  @Nullable Set<ObjectInstance> find(int objectClass, int attribute) {
    return lists.computeIfAbsent(new Key(objectClass, attribute), this::list);
  }

  private @Nullable Set<ObjectInstance> list(Key key) {
    Set<ObjectInstance> list = new HashSet<>();
    for (ObjectInstance instance : instances.of(key.objectClass())) {
      if (!update(list, key, instance)) {
        return null;
      }
    }
    return list;
  }

  private void reviewed(ObjectInstance instance) {
    if (!lists.isEmpty()) {
      lists.entrySet().removeIf(entry -> !update(entry.getValue(), entry.getKey(), instance));
    }
  }

  /** Says whether the list is still short enough to keep. */
  private boolean update(Set<ObjectInstance> list, Key key, ObjectInstance instance) {
    FederateObjectView owner = instance.owner(key.attribute());
    if (owner != null
        && owner.regions(key.attribute()).isEmpty()
        && fdd.objectClass(instance.registeredClass).isA(key.objectClass())) {
      list.add(instance);
    } else {
      list.remove(instance);
    }
    return list.size() <= MOST;
  }
}
