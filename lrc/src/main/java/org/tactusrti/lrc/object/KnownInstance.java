package org.tactusrti.lrc.object;

import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.AttributeNotOwned;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Instance;

/** An object that this federate has registered or discovered. */
final class KnownInstance {
  final ObjectInstanceId id;
  final String name;
  final int knownClass;

  /** Shared between instances, so never changed in place. */
  BitSet owned;

  /** Whether the discovery of another object of its name waits for its removal. */
  boolean superseded;

  private @Nullable Map<Integer, OrderType> changedOrders;

  KnownInstance(Instance instance, BitSet owned) {
    this.id = new ObjectInstanceId(instance.getHandle());
    this.name = instance.getName();
    this.knownClass = instance.getObjectClass();
    this.owned = owned;
  }

  /** The federate that registered it, whose handle is the upper half of the object's. */
  int registrar() {
    return (int) (id.value() >>> Integer.SIZE);
  }

  OrderType order(Attribute attribute) {
    return changedOrders == null
        ? attribute.order()
        : changedOrders.getOrDefault(attribute.handle(), attribute.order());
  }

  void changeOrder(int attribute, OrderType order) {
    if (changedOrders == null) {
      changedOrders = new HashMap<>();
    }
    changedOrders.put(attribute, order);
  }

  void requireOwned(Attribute attribute) throws AttributeNotOwned {
    if (!owned.get(attribute.handle())) {
      throw new AttributeNotOwned(
          "this federate does not own "
              + attribute.name()
              + " of object "
              + Text.quote(name)
              + "; it owns what it published when it registered the object");
    }
  }
}
