package org.tactusrti.fedexec.object;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.declaration.Declarations;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.region.ObjectKey;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.SavedObject;
import org.tactusrti.wire.proto.SentDelete;

/** The federation's object instances, by handle and by registered class. */
public final class Instances {
  private final Fdd fdd;
  private final InstanceNames names;
  private final Map<ObjectKey, ObjectInstance> byHandle = new LinkedHashMap<>();
  private final Map<Integer, Set<ObjectInstance>> byClass = new TreeMap<>();
  private final Set<ObjectInstance> doomed = new LinkedHashSet<>();

  /** The same, by each member that has sent such a delete. */
  private final Map<Integer, Set<ObjectInstance>> deletedBy = new HashMap<>();

  private final Stakes stakes = new Stakes();

  public Instances(Fdd fdd, InstanceNames names) {
    this.fdd = fdd;
    this.names = names;
  }

  ObjectInstance add(long handle, String name, int registeredClass) {
    ObjectInstance instance =
        new ObjectInstance(handle, name, fdd.objectClass(registeredClass).handle());
    if (byHandle.putIfAbsent(new ObjectKey(handle), instance) != null) {
      throw new IllegalArgumentException("object handle " + handle + " is in use");
    }
    byClass.computeIfAbsent(registeredClass, first -> new LinkedHashSet<>()).add(instance);
    names.borneBy(instance);
    return instance;
  }

  public Stakes stakes() {
    return stakes;
  }

  public @Nullable ObjectInstance find(long handle) {
    return byHandle.get(new ObjectKey(handle));
  }

  /** Null unless the object exists and the member knows it. */
  public @Nullable Stake stake(long handle, int member) {
    ObjectInstance instance = find(handle);
    return instance == null ? null : instance.stake(member);
  }

  /** A copy, so that objects may end while it is gone through. */
  public List<ObjectInstance> all() {
    return List.copyOf(byHandle.values());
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
  public List<ObjectInstance> concerning(Member member) {
    return Stream.concat(
            stakes.of(member).stream().map(Stake::instance),
            deletedBy.getOrDefault(member.handle(), Set.of()).stream()
                .filter(instance -> instance.stake(member.handle()) == null))
        .sorted(Comparator.comparingLong(ObjectInstance::handle))
        .toList();
  }

  void remove(ObjectInstance instance) {
    byHandle.remove(new ObjectKey(instance.handle));
    doomed.remove(instance);
    requireNonNull(byClass.get(instance.registeredClass)).remove(instance);
    names.freedBy(instance);
    instance.deletes.forEach(delete -> unlist(instance, delete));
    stakes.removeAll(instance);
  }

  /** Those that have a timestamped delete, in a copy. */
  List<ObjectInstance> doomed() {
    return List.copyOf(doomed);
  }

  TimestampedDelete addDelete(ObjectInstance instance, SentDelete sent) {
    TimestampedDelete delete = new TimestampedDelete(sent);
    instance.deletes = Stream.concat(instance.deletes.stream(), Stream.of(delete)).toList();
    doomed.add(instance);
    deletedBy.computeIfAbsent(delete.sender(), first -> new HashSet<>()).add(instance);
    return delete;
  }

  void removeDelete(ObjectInstance instance, TimestampedDelete delete) {
    instance.deletes = instance.deletes.stream().filter(other -> !other.equals(delete)).toList();
    unlist(instance, delete);
    if (!instance.isDoomed()) {
      doomed.remove(instance);
    }
  }

  private void unlist(ObjectInstance instance, TimestampedDelete delete) {
    deletedBy.computeIfPresent(
        delete.sender(),
        (sender, objects) -> objects.remove(instance) && objects.isEmpty() ? null : objects);
  }

  /** The delete can no longer be retracted, so the object's name is free. */
  void makeFinal(ObjectInstance instance, TimestampedDelete delete) {
    delete.isFinal = true;
    names.freedBy(instance);
  }

  public SavedObject.Builder save(ObjectInstance instance) {
    SavedObject.Builder saved =
        SavedObject.newBuilder()
            .setHandle(instance.handle)
            .setName(instance.name)
            .setRegisteredClass(instance.registeredClass)
            .setDeleted(instance.isDeleted());
    for (TimestampedDelete delete : instance.deletes) {
      saved.addDeletes(delete.sent);
      if (!delete.isFinal) {
        saved.addDeleters(delete.sender());
      }
    }
    instance.stakes.forEach(stake -> saved.addKnowers(stake.save(instance.deletes)));
    return saved;
  }

  /**
   * A save of an earlier release has only who may yet retract a delete, and whether one is final.
   */
  private static List<SentDelete> deletes(SavedObject saved) {
    if (saved.getDeletesCount() > 0) {
      return saved.getDeletesList();
    }
    return Stream.concat(
            saved.getDeletersList().stream(),
            Stream.of(Member.RTI).filter(rti -> saved.getDeleted()))
        .map(
            sender ->
                SentDelete.newBuilder().setMessage(Message.newBuilder().setSender(sender)).build())
        .toList();
  }

  /** Scope is left for a review to find. */
  public ObjectInstance restore(SavedObject saved, Declarations declarations) {
    ObjectInstance instance = add(saved.getHandle(), saved.getName(), saved.getRegisteredClass());
    for (SentDelete sent : deletes(saved)) {
      TimestampedDelete delete = addDelete(instance, sent);
      if (!saved.getDeletersList().contains(delete.sender())) {
        makeFinal(instance, delete);
      }
    }
    for (SavedObject.Knower knower : saved.getKnowersList()) {
      Interests member = declarations.of(knower.getFederate());
      Stake stake = stakes.add(instance, member, knower.getObjectClass(), owned(knower, member));
      stake.suspended = knower.getSuspended();
      stake.removedBy =
          instance.deletes.stream()
              .filter(delete -> knower.getDeletersList().contains(delete.sender()))
              .toList();
      stake.associate(knower.getAssociationsList(), false);
      knower.getTransportationsList().forEach(stake::changeTransportation);
    }
    return instance;
  }

  /** Shares the set where a registration or a discovery does, so that it takes no more memory. */
  private static BitSet owned(SavedObject.Knower knower, Interests member) {
    BitSet owned = Bits.of(knower.getAttributesList());
    BitSet published = member.published(knower.getObjectClass());
    return owned.isEmpty() ? Stake.NONE : owned.equals(published) ? published : owned;
  }
}
