package org.tactusrti.lrc.declaration;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.wire.proto.ClassAttributes;
import org.tactusrti.wire.proto.Frame;

/** What this federate publishes. The sets that it gives out never change. */
public final class Publications {

  /**
   * One published object class.
   *
   * @param explicit the attributes that the federate named
   * @param implied whether the privilege to delete goes with them, as it does until it is named
   */
  private record Publication(BitSet explicit, boolean implied, BitSet all) {}

  private static final Publication NONE = new Publication(new BitSet(), true, new BitSet());

  private final Catalog catalog;
  private final Peer fedExec;
  private final Map<Integer, Publication> objectClasses = new HashMap<>();
  private final BitSet interactions = new BitSet();
  private final Map<Integer, OrderType> interactionOrders = new HashMap<>();
  private IntConsumer whenUnpublished = objectClass -> {};

  public Publications(Catalog catalog, Peer fedExec) {
    this.catalog = catalog;
    this.fedExec = fedExec;
  }

  /** Tells {@code listener} of each object class that loses published attributes. */
  public void onUnpublish(IntConsumer listener) {
    whenUnpublished = listener;
  }

  public void publish(ObjectClassHandle handle, AttributeHandleSet attributes)
      throws ObjectClassNotDefined, AttributeNotDefined {
    ObjectClass objectClass = catalog.objectClass(handle, ObjectClassNotDefined::new);
    change(objectClass, catalog.attributes(objectClass, attributes), BitSet::or);
  }

  public void unpublish(ObjectClassHandle handle, AttributeHandleSet attributes)
      throws ObjectClassNotDefined, AttributeNotDefined {
    ObjectClass objectClass = catalog.objectClass(handle, ObjectClassNotDefined::new);
    change(objectClass, catalog.attributes(objectClass, attributes), BitSet::andNot);
    whenUnpublished.accept(objectClass.handle());
  }

  public void unpublish(ObjectClassHandle handle) throws ObjectClassNotDefined {
    ObjectClass objectClass = catalog.objectClass(handle, ObjectClassNotDefined::new);
    change(objectClass, attributes(objectClass.handle()), BitSet::andNot);
    whenUnpublished.accept(objectClass.handle());
  }

  private void change(ObjectClass objectClass, BitSet named, BiConsumer<BitSet, BitSet> how) {
    int privilege = catalog.model().privilegeToDelete().handle();
    Publication old = objectClasses.getOrDefault(objectClass.handle(), NONE);
    BitSet explicit = (BitSet) old.explicit().clone();
    how.accept(explicit, named);
    boolean implied = old.implied() && !named.get(privilege);
    BitSet all = (BitSet) explicit.clone();
    if (implied && !explicit.isEmpty()) {
      all.set(privilege);
    }
    objectClasses.put(
        objectClass.handle(), explicit.isEmpty() ? NONE : new Publication(explicit, implied, all));
    fedExec.send(
        Frame.newBuilder()
            .setPublishedAttributes(
                ClassAttributes.newBuilder()
                    .setObjectClass(objectClass.handle())
                    .addAllAttributes(all.stream().boxed().toList())));
  }

  public BitSet attributes(int objectClass) {
    return objectClasses.getOrDefault(objectClass, NONE).all();
  }

  public void publish(InteractionClassHandle handle, boolean published)
      throws InteractionClassNotDefined {
    interactions.set(
        catalog.interactionClass(handle, InteractionClassNotDefined::new).handle(), published);
  }

  public InteractionClass published(InteractionClassHandle handle)
      throws InteractionClassNotDefined, InteractionClassNotPublished {
    InteractionClass interactionClass =
        catalog.interactionClass(handle, InteractionClassNotDefined::new);
    if (!interactions.get(interactionClass.handle())) {
      throw new InteractionClassNotPublished(
          "this federate does not publish "
              + interactionClass.name()
              + "; call publishInteractionClass first");
    }
    return interactionClass;
  }

  public void changeOrder(InteractionClassHandle handle, OrderType order)
      throws InteractionClassNotDefined, InteractionClassNotPublished {
    interactionOrders.put(published(handle).handle(), requireNonNull(order));
  }

  /** The order in which this federate prefers to send the class. */
  public OrderType order(InteractionClass interactionClass) {
    return interactionOrders.getOrDefault(interactionClass.handle(), interactionClass.order());
  }
}
