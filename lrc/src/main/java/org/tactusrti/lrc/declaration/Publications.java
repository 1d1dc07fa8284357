package org.tactusrti.lrc.declaration;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.routing.Bits;
import org.tactusrti.wire.proto.ClassAttributes;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.InteractionPublication;
import org.tactusrti.wire.proto.SavedLrc;

/** What this federate publishes. The sets that it gives out never change. */
public final class Publications {
  /** Ownership, which rests on publication. */
  public interface Holdings {
    void requireNoAcquisition(int objectClass, BitSet attributes)
        throws OwnershipAcquisitionPending;

    void unpublished(int objectClass, BitSet attributes);
  }

  /**
   * One published object class.
   *
   * @param implied whether the privilege to delete goes with the rest, as it does until it is named
   */
  private record Publication(BitSet attributes, boolean implied) {}

  private static final Publication NONE = new Publication(new BitSet(), true);
  private static final Manner UNCHANGED = new Manner();

  private final Catalog catalog;
  private final Peer fedExec;
  private final Map<Integer, Publication> objectClasses = new TreeMap<>();
  private final BitSet interactions = new BitSet();
  private final Map<Integer, Manner> manners = new TreeMap<>();

  public Publications(Catalog catalog, Peer fedExec) {
    this.catalog = catalog;
    this.fedExec = fedExec;
  }

  public void publish(ObjectClassHandle handle, AttributeHandleSet attributes)
      throws ObjectClassNotDefined, AttributeNotDefined {
    ObjectClass objectClass = catalog.objectClass(handle, ObjectClassNotDefined::new);
    replace(
        objectClass,
        changed(objectClass, catalog.attributes(objectClass, attributes), Bits::either));
  }

  public void unpublish(ObjectClassHandle handle, AttributeHandleSet attributes, Holdings holdings)
      throws ObjectClassNotDefined, AttributeNotDefined, OwnershipAcquisitionPending {
    ObjectClass objectClass = catalog.objectClass(handle, ObjectClassNotDefined::new);
    unpublish(
        objectClass,
        changed(objectClass, catalog.attributes(objectClass, attributes), Bits::without),
        holdings);
  }

  public void unpublish(ObjectClassHandle handle, Holdings holdings)
      throws ObjectClassNotDefined, OwnershipAcquisitionPending {
    unpublish(catalog.objectClass(handle, ObjectClassNotDefined::new), NONE, holdings);
  }

  private void unpublish(ObjectClass objectClass, Publication rest, Holdings holdings)
      throws OwnershipAcquisitionPending {
    BitSet lost = Bits.without(attributes(objectClass.handle()), rest.attributes());
    holdings.requireNoAcquisition(objectClass.handle(), lost);
    holdings.unpublished(objectClass.handle(), lost);
    replace(objectClass, rest);
  }

  private Publication changed(
      ObjectClass objectClass, BitSet named, BiFunction<BitSet, BitSet, BitSet> how) {
    int privilege = catalog.model().privilegeToDelete().handle();
    Publication old = objectClasses.getOrDefault(objectClass.handle(), NONE);
    BitSet attributes = how.apply(old.attributes(), named);
    boolean implied = old.implied() && !named.get(privilege);
    if (implied) {
      attributes.clear(privilege);
      attributes.set(privilege, !attributes.isEmpty());
    }
    return attributes.isEmpty() ? NONE : new Publication(attributes, implied);
  }

  private void replace(ObjectClass objectClass, Publication publication) {
    objectClasses.put(objectClass.handle(), publication);
    fedExec.send(
        Frame.newBuilder()
            .setPublishedAttributes(
                ClassAttributes.newBuilder()
                    .setObjectClass(objectClass.handle())
                    .addAllAttributes(Bits.list(publication.attributes()))));
  }

  public BitSet attributes(int objectClass) {
    return objectClasses.getOrDefault(objectClass, NONE).attributes();
  }

  /** The published object classes, ascending. */
  public List<Integer> objectClasses() {
    return objectClasses.keySet().stream()
        .filter(objectClass -> !attributes(objectClass).isEmpty())
        .toList();
  }

  public void requirePublished(ObjectClass objectClass) throws ObjectClassNotPublished {
    if (attributes(objectClass.handle()).isEmpty()) {
      throw new ObjectClassNotPublished(
          "this federate does not publish "
              + objectClass.name()
              + "; call publishObjectClassAttributes first");
    }
  }

  public void requirePublished(ObjectClass objectClass, BitSet attributes)
      throws ObjectClassNotPublished, AttributeNotPublished {
    requirePublished(objectClass);
    BitSet missing = Bits.without(attributes, attributes(objectClass.handle()));
    if (!missing.isEmpty()) {
      throw new AttributeNotPublished(
          "this federate does not publish "
              + catalog.attributeNames(missing)
              + " at "
              + objectClass.name()
              + "; call publishObjectClassAttributes first");
    }
  }

  public void publish(InteractionClassHandle handle, boolean published)
      throws InteractionClassNotDefined {
    int interactionClass =
        catalog.interactionClass(handle, InteractionClassNotDefined::new).handle();
    interactions.set(interactionClass, published);
    fedExec.send(
        Frame.newBuilder()
            .setPublishedInteraction(
                InteractionPublication.newBuilder()
                    .setInteractionClass(interactionClass)
                    .setPublished(published)));
  }

  public boolean isPublished(int interactionClass) {
    return interactions.get(interactionClass);
  }

  public IntStream interactionClasses() {
    return interactions.stream();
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
    mannerToChange(published(handle).handle()).order = requireNonNull(order);
  }

  /** How this federate sends the class; only to be read. */
  public Manner manner(int interactionClass) {
    return manners.isEmpty() ? UNCHANGED : manners.getOrDefault(interactionClass, UNCHANGED);
  }

  public Manner mannerToChange(int interactionClass) {
    return manners.computeIfAbsent(interactionClass, first -> new Manner());
  }

  public void save(SavedLrc.Builder saved) {
    for (int objectClass : objectClasses()) {
      Publication publication = requireNonNull(objectClasses.get(objectClass));
      saved
          .addPublicationsBuilder()
          .setObjectClass(objectClass)
          .addAllAttributes(Bits.list(publication.attributes()))
          .setPrivilegeImplied(publication.implied());
    }
    for (int interactionClass : Bits.list(Bits.either(interactions, Bits.of(manners.keySet())))) {
      saved
          .addInteractionsBuilder()
          .setInteractionClass(interactionClass)
          .setPublished(interactions.get(interactionClass))
          .setManner(manner(interactionClass).save());
    }
  }

  public void restore(SavedLrc saved) {
    for (SavedLrc.Publication publication : saved.getPublicationsList()) {
      objectClasses.put(
          publication.getObjectClass(),
          new Publication(
              Bits.of(publication.getAttributesList()), publication.getPrivilegeImplied()));
    }
    for (SavedLrc.Interaction interaction : saved.getInteractionsList()) {
      interactions.set(interaction.getInteractionClass(), interaction.getPublished());
      mannerToChange(interaction.getInteractionClass()).restore(interaction.getManner());
    }
  }
}
