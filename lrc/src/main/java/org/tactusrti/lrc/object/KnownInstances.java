package org.tactusrti.lrc.object;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.objectmodel.handle.ObjectClassId;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.routing.Bits;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.SavedLrc;

/** The objects that this federate knows, by handle and by name. */
public final class KnownInstances {
  private final int self;
  private final Catalog catalog;
  private final Peer fedExec;
  private final Map<ObjectInstanceId, KnownInstance> byHandle = new LinkedHashMap<>();
  private final ObjectsByClass byClass;
  private final Map<String, KnownInstance> byName = new HashMap<>();

  /** Around a timestamped delete, two known objects can have one name. These are the others. */
  private final Map<String, NavigableMap<Long, KnownInstance>> namesakes = new HashMap<>();

  /** Those that it no longer knows, but would again if a delete were retracted. */
  private final Map<ObjectInstanceId, KnownInstance> removed = new LinkedHashMap<>();

  private final Map<Integer, Set<KnownInstance>> removedByClass = new HashMap<>();

  private final SharedBits restoredSets = new SharedBits();

  public KnownInstances(int self, Catalog catalog, Peer fedExec) {
    this.fedExec = fedExec;
    this.self = self;
    this.catalog = catalog;
    this.byClass = new ObjectsByClass(catalog.model().privilegeToDelete().handle());
  }

  void add(KnownInstance instance) {
    unindex(byHandle.put(instance.id, instance));
    byClass.add(instance);
    KnownInstance old = byName.putIfAbsent(instance.name, instance);
    if (old != null) {
      boolean oldStays = old.registrar() == self && instance.registrar() != self;
      KnownInstance other = oldStays ? instance : old;
      byName.put(instance.name, oldStays ? old : instance);
      namesakes
          .computeIfAbsent(instance.name, first -> new TreeMap<>())
          .put(other.id.value(), other);
    }
  }

  void remove(KnownInstance instance) {
    unindex(byHandle.remove(instance.id));
    boolean named = byName.remove(instance.name, instance);
    NavigableMap<Long, KnownInstance> others = namesakes.get(instance.name);
    if (others != null) {
      if (named) {
        byName.put(instance.name, others.pollLastEntry().getValue());
      } else {
        others.remove(instance.id.value());
      }
      if (others.isEmpty()) {
        namesakes.remove(instance.name);
      }
    }
  }

  private void unindex(@Nullable KnownInstance instance) {
    if (instance != null) {
      byClass.remove(instance);
    }
  }

  /** Those that are known at this very class, in a copy. */
  public List<KnownInstance> knownAs(int objectClass) {
    return byClass.knownAs(objectClass);
  }

  /** By registered class, how many this federate has the privilege to delete. */
  public Map<Integer, Long> deletable() {
    return byClass.deletable();
  }

  public Collection<KnownInstance> all() {
    return Collections.unmodifiableCollection(byHandle.values());
  }

  public @Nullable KnownInstance find(long handle) {
    return byHandle.get(new ObjectInstanceId(handle));
  }

  void keepRemoved(KnownInstance instance) {
    dropRemoved(instance.id.value());
    removed.put(instance.id, instance);
    removedAs(instance.knownClass).add(instance);
  }

  /** Says whether the object was kept. */
  boolean dropRemoved(long handle) {
    KnownInstance instance = removed.remove(new ObjectInstanceId(handle));
    return instance != null && removedAs(instance.knownClass).remove(instance);
  }

  @Nullable KnownInstance findRemoved(long handle) {
    return removed.get(new ObjectInstanceId(handle));
  }

  public @Nullable KnownInstance findKnownOrRemoved(long handle) {
    KnownInstance known = find(handle);
    return known == null ? findRemoved(handle) : known;
  }

  public Stream<KnownInstance> knownOrRemovedAs(int objectClass) {
    return Stream.concat(knownAs(objectClass).stream(), removedAs(objectClass).stream());
  }

  private Set<KnownInstance> removedAs(int objectClass) {
    return removedByClass.computeIfAbsent(objectClass, first -> new LinkedHashSet<>());
  }

  @Nullable KnownInstance find(String name) {
    return byName.get(name);
  }

  /** Waits while the FedExec may already have given the object's attributes to another. */
  public KnownInstance get(@Nullable ObjectInstanceHandle handle) throws ObjectInstanceNotKnown {
    KnownInstance instance = handle instanceof ObjectInstanceId id ? byHandle.get(id) : null;
    if (instance != null && instance.handingOver) {
      fedExec.awaitOtherCall(() -> !instance.handingOver);
    }
    if (instance == null) {
      throw new ObjectInstanceNotKnown(
          handle
              + " is not the handle of an object that this federate knows; it may have been deleted");
    }
    return instance;
  }

  public ObjectInstanceHandle handle(String name) throws ObjectInstanceNotKnown {
    KnownInstance instance = byName.get(name);
    if (instance == null) {
      throw new ObjectInstanceNotKnown("this federate knows no object named " + Text.quote(name));
    }
    return instance.id;
  }

  public String name(ObjectInstanceHandle handle) throws ObjectInstanceNotKnown {
    return get(handle).name;
  }

  public ObjectClassHandle knownClass(ObjectInstanceHandle handle) throws ObjectInstanceNotKnown {
    return new ObjectClassId(get(handle).knownClass);
  }

  public int attribute(KnownInstance of, AttributeHandle handle) throws AttributeNotDefined {
    return catalog.attribute(catalog.objectClass(of.knownClass), handle).handle();
  }

  public BitSet attributes(KnownInstance of, AttributeHandleSet handles)
      throws AttributeNotDefined {
    return catalog.attributes(catalog.objectClass(of.knownClass), handles);
  }

  public BitSet owned(KnownInstance of, AttributeHandleSet handles)
      throws AttributeNotDefined, AttributeNotOwned {
    BitSet attributes = attributes(of, handles);
    requireNone(of, Bits.without(attributes, of.owned()), "does not own", AttributeNotOwned::new);
    return attributes;
  }

  /**
   * Refuses a call for which there are any such attributes.
   *
   * @param fault what "this federate" does with them
   */
  public <E extends RTIexception> void requireNone(
      KnownInstance of, BitSet attributes, String fault, Function<String, E> refusal) throws E {
    if (!attributes.isEmpty()) {
      throw refusal.apply(
          "this federate "
              + fault
              + " "
              + catalog.attributeNames(attributes)
              + " of object "
              + Text.quote(of.name));
    }
  }

  /** Describes each object only when it is asked for. None changes during a save. */
  public Stream<SavedLrc.Object.Builder> save() {
    return Stream.concat(
        List.copyOf(byHandle.values()).stream().map(KnownInstance::save),
        List.copyOf(removed.values()).stream().map(instance -> instance.save().setRemoved(true)));
  }

  public void restore(SavedLrc saved) {
    for (SavedLrc.Object object : saved.getObjectsList()) {
      KnownInstance instance =
          new KnownInstance(object, restoredSets.of(object.getAttributesList()));
      if (object.getRemoved()) {
        keepRemoved(instance);
      } else {
        add(instance);
      }
    }
  }
}
