package org.tactusrti.lrc.object;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.declaration.Publications;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.handle.ObjectClassId;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Instance;

/** The objects that this federate knows, and the services that register and name them. */
public final class KnownInstances {
  private final int self;
  private final Catalog catalog;
  private final Publications publications;
  private final Reservations reservations;
  private final Peer fedExec;
  private final Map<Long, KnownInstance> byHandle = new HashMap<>();
  private final Map<String, KnownInstance> byName = new HashMap<>();
  private int registered;

  public KnownInstances(
      int self,
      Catalog catalog,
      Publications publications,
      Reservations reservations,
      Peer fedExec) {
    this.self = self;
    this.catalog = catalog;
    this.publications = publications;
    this.reservations = reservations;
    this.fedExec = fedExec;
  }

  public ObjectInstanceHandle register(ObjectClassHandle handle)
      throws ObjectClassNotDefined, ObjectClassNotPublished {
    return register(
        published(handle), "HLAobject" + self + "." + Integer.toUnsignedString(registered + 1));
  }

  public ObjectInstanceHandle register(ObjectClassHandle handle, String name)
      throws ObjectClassNotDefined,
          ObjectClassNotPublished,
          ObjectInstanceNameNotReserved,
          ObjectInstanceNameInUse {
    ObjectClass objectClass = published(handle);
    reservations.requireReserved(name);
    KnownInstance namesake = byName.get(name);
    // Another federate's object of this name has been deleted, or the name could not be reserved.
    if (namesake != null && namesake.registrar() == self) {
      throw new ObjectInstanceNameInUse("an object named " + Text.quote(name) + " already exists");
    }
    return register(objectClass, name);
  }

  private ObjectClass published(ObjectClassHandle handle)
      throws ObjectClassNotDefined, ObjectClassNotPublished {
    ObjectClass objectClass = catalog.objectClass(handle, ObjectClassNotDefined::new);
    if (publications.attributes(objectClass.handle()).isEmpty()) {
      throw new ObjectClassNotPublished(
          "this federate does not publish "
              + objectClass.name()
              + "; call publishObjectClassAttributes first");
    }
    return objectClass;
  }

  /** Needs no round trip: the handle holds this federate's own, so no other can make it. */
  private ObjectInstanceHandle register(ObjectClass objectClass, String name) {
    long handle = ((long) self << Integer.SIZE) | Integer.toUnsignedLong(++registered);
    Instance registration =
        Instance.newBuilder()
            .setHandle(handle)
            .setObjectClass(objectClass.handle())
            .setName(name)
            .build();
    KnownInstance instance =
        new KnownInstance(registration, publications.attributes(objectClass.handle()));
    add(instance);
    fedExec.send(Frame.newBuilder().setRegister(registration));
    return instance.id;
  }

  void add(KnownInstance instance) {
    byHandle.put(instance.id.value(), instance);
    byName.merge(instance.name, instance, (old, next) -> old.registrar() == self ? old : next);
  }

  void remove(KnownInstance instance) {
    byHandle.remove(instance.id.value());
    byName.remove(instance.name, instance);
  }

  /** Gives up what is no longer published of this class. */
  public void unpublished(int objectClass) {
    for (KnownInstance instance : byHandle.values()) {
      if (instance.knownClass == objectClass && !instance.owned.isEmpty()) {
        instance.owned = (BitSet) instance.owned.clone();
        instance.owned.and(publications.attributes(objectClass));
      }
    }
  }

  /**
   * Refuses a resignation that would leave attributes owned.
   *
   * @param deleted tells the objects that are as good as gone already
   */
  public void requireNoneLeftOwned(boolean deleteObjects, LongPredicate deleted)
      throws FederateOwnsAttributes {
    int privilege = catalog.model().privilegeToDelete().handle();
    for (KnownInstance instance : byHandle.values()) {
      if (!instance.owned.isEmpty()
          && !(deleteObjects && instance.owned.get(privilege))
          && !deleted.test(instance.id.value())) {
        throw new FederateOwnsAttributes(
            "this federate owns attributes of object "
                + Text.quote(instance.name)
                + "; resign with an action that "
                + (deleteObjects ? "" : "deletes or ")
                + "divests them");
      }
    }
  }

  @Nullable KnownInstance find(long handle) {
    return byHandle.get(handle);
  }

  @Nullable KnownInstance find(String name) {
    return byName.get(name);
  }

  KnownInstance get(@Nullable ObjectInstanceHandle handle) throws ObjectInstanceNotKnown {
    KnownInstance instance =
        handle instanceof ObjectInstanceId id ? byHandle.get(id.value()) : null;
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

  public void changeOrder(
      ObjectInstanceHandle handle, AttributeHandleSet attributes, OrderType order)
      throws ObjectInstanceNotKnown, AttributeNotDefined, AttributeNotOwned {
    requireNonNull(order);
    KnownInstance instance = get(handle);
    ObjectClass objectClass = catalog.objectClass(instance.knownClass);
    for (AttributeHandle attribute : attributes) {
      instance.requireOwned(catalog.attribute(objectClass, attribute));
    }
    catalog.attributes(objectClass, attributes).stream()
        .forEach(attribute -> instance.changeOrder(attribute, order));
  }
}
