package org.tactusrti.routing.scope;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.routing.IntrusiveList;
import org.tactusrti.routing.LongMap;
import org.tactusrti.routing.declaration.FederationModel;

/** The federation's object instances, by handle, by name and by registered class. */
public final class Instances {
  private final FederationModel fdd;
  private final LongMap<ObjectInstance> byHandle = new LongMap<>();
  private final IntrusiveList<ObjectInstance> oldestFirst = new IntrusiveList<>();
  private final Map<String, ObjectInstance> byName = new HashMap<>();
  private final Map<Integer, Set<ObjectInstance>> byClass = new TreeMap<>();
  private final Set<ObjectInstance> withTimestampedDelete = new LinkedHashSet<>();

  /** The same, by each member that has sent such a delete. */
  private final Map<Integer, Set<ObjectInstance>> deletedBy = new HashMap<>();

  private final ObjectViews views = new ObjectViews();

  public Instances(FederationModel fdd) {
    this.fdd = fdd;
  }

  public ObjectInstance add(long handle, String name, int registeredClass) {
    ObjectInstance instance =
        new ObjectInstance(handle, name, fdd.objectClass(registeredClass).handle());
    if (byHandle.get(handle) != null) {
      throw new IllegalArgumentException("object handle " + handle + " is in use");
    }
    byClass.computeIfAbsent(registeredClass, first -> new LinkedHashSet<>()).add(instance);
    byHandle.put(handle, instance);
    oldestFirst.add(instance);
    byName.put(name, instance);
    return instance;
  }

  public ObjectViews views() {
    return views;
  }

  public @Nullable ObjectInstance find(long handle) {
    return byHandle.get(handle);
  }

  /** The object that bears a name. One whose delete is final bears none. */
  public @Nullable ObjectInstance named(String name) {
    return byName.get(name);
  }

  /** Null unless the object exists and the member knows it. */
  public @Nullable FederateObjectView view(long handle, int member) {
    ObjectInstance instance = find(handle);
    return instance == null ? null : instance.view(member);
  }

  /** A copy, so that objects may end while it is gone through. */
  public List<ObjectInstance> all() {
    return oldestFirst.toList();
  }

  public Collection<ObjectInstance> registeredAs(int objectClass) {
    return Collections.unmodifiableSet(byClass.getOrDefault(objectClass, Set.of()));
  }

  /** Those registered at this class or below it, in a copy. */
  public List<ObjectInstance> of(int objectClass) {
    List<ObjectInstance> found = new ArrayList<>();
    byClass.forEach(
        (registered, instances) -> {
          if (fdd.objectClass(registered).isA(objectClass)) {
            found.addAll(instances);
          }
        });
    return found;
  }

  /** How many are registered at this class or below it. */
  long count(int objectClass) {
    return byClass.entrySet().stream()
        .filter(entry -> fdd.objectClass(entry.getKey()).isA(objectClass))
        .mapToLong(entry -> entry.getValue().size())
        .sum();
  }

  /**
   * Those that a member knows or has sent a timestamped delete of, in the order of their handles.
   */
  public List<ObjectInstance> concerning(int member) {
    return Stream.concat(
            views.of(member).stream().map(FederateObjectView::instance),
            deletedBy.getOrDefault(member, Set.of()).stream()
                .filter(instance -> instance.view(member) == null))
        .sorted(Comparator.comparingLong(ObjectInstance::handle))
        .toList();
  }

  void remove(ObjectInstance instance) {
    if (byHandle.remove(instance.handle) != null) {
      oldestFirst.remove(instance);
    }
    withTimestampedDelete.remove(instance);
    requireNonNull(byClass.get(instance.registeredClass)).remove(instance);
    byName.remove(instance.name, instance);
    instance.deletes.forEach(delete -> unlist(instance, delete));
    views.removeAll(instance);
  }

  /** Those that have a timestamped delete, in a copy. */
  List<ObjectInstance> withTimestampedDelete() {
    return List.copyOf(withTimestampedDelete);
  }

  public void addDelete(ObjectInstance instance, TimestampedDelete delete) {
    instance.deletes = Stream.concat(instance.deletes.stream(), Stream.of(delete)).toList();
    withTimestampedDelete.add(instance);
    deletedBy.computeIfAbsent(delete.sender, first -> new HashSet<>()).add(instance);
  }

  void removeDelete(ObjectInstance instance, TimestampedDelete delete) {
    instance.deletes = instance.deletes.stream().filter(other -> !other.equals(delete)).toList();
    unlist(instance, delete);
    if (!instance.hasTimestampedDelete()) {
      withTimestampedDelete.remove(instance);
    }
  }

  private void unlist(ObjectInstance instance, TimestampedDelete delete) {
    deletedBy.computeIfPresent(
        delete.sender,
        (sender, objects) -> objects.remove(instance) && objects.isEmpty() ? null : objects);
  }

  /** The delete can no longer be retracted, so the object's name is free. */
  public void makeFinal(ObjectInstance instance, TimestampedDelete delete) {
    delete.isFinal = true;
    byName.remove(instance.name, instance);
  }
}
