package org.tactusrti.lrc.declaration;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.wire.proto.ClassAttributes;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.InteractionInterest;

/**
 * What this federate subscribes to. A change waits for the FedExec, so that once the call has
 * returned it holds for whatever anyone sends.
 */
public final class Subscriptions {
  private static final BitSet NONE = new BitSet();

  private final Catalog catalog;
  private final Peer fedExec;
  private final Map<Integer, BitSet> objectClasses = new HashMap<>();
  private final BitSet interactions = new BitSet();

  public Subscriptions(Catalog catalog, Peer fedExec) {
    this.catalog = catalog;
    this.fedExec = fedExec;
  }

  public void subscribe(ObjectClassHandle handle, AttributeHandleSet attributes)
      throws ObjectClassNotDefined, AttributeNotDefined, NotConnected {
    ObjectClass objectClass = catalog.objectClass(handle, ObjectClassNotDefined::new);
    BitSet subscribed = catalog.attributes(objectClass, attributes);
    subscribed.or(attributes(objectClass.handle()));
    replace(objectClass, subscribed);
  }

  public void unsubscribe(ObjectClassHandle handle, AttributeHandleSet attributes)
      throws ObjectClassNotDefined, AttributeNotDefined, NotConnected {
    ObjectClass objectClass = catalog.objectClass(handle, ObjectClassNotDefined::new);
    BitSet subscribed = (BitSet) attributes(objectClass.handle()).clone();
    subscribed.andNot(catalog.attributes(objectClass, attributes));
    replace(objectClass, subscribed);
  }

  public void unsubscribe(ObjectClassHandle handle) throws ObjectClassNotDefined, NotConnected {
    replace(catalog.objectClass(handle, ObjectClassNotDefined::new), NONE);
  }

  private void replace(ObjectClass objectClass, BitSet subscribed) throws NotConnected {
    objectClasses.put(objectClass.handle(), subscribed);
    fedExec.call(
        Frame.newBuilder()
            .setSubscribedAttributes(
                ClassAttributes.newBuilder()
                    .setObjectClass(objectClass.handle())
                    .addAllAttributes(subscribed.stream().boxed().toList())));
  }

  public BitSet attributes(int objectClass) {
    return objectClasses.getOrDefault(objectClass, NONE);
  }

  public void subscribe(InteractionClassHandle handle, boolean subscribed)
      throws InteractionClassNotDefined, NotConnected {
    int interactionClass =
        catalog.interactionClass(handle, InteractionClassNotDefined::new).handle();
    interactions.set(interactionClass, subscribed);
    fedExec.call(
        Frame.newBuilder()
            .setSubscribedInteraction(
                InteractionInterest.newBuilder()
                    .setInteractionClass(interactionClass)
                    .setSubscribed(subscribed)));
  }

  /** The nearest subscribed class, from the sent one up; null if there is none. */
  public @Nullable InteractionClass receivedClass(int sentClass) {
    InteractionClass candidate = catalog.interactionClass(sentClass);
    while (candidate != null && !interactions.get(candidate.handle())) {
      candidate = candidate.parent();
    }
    return candidate;
  }
}
