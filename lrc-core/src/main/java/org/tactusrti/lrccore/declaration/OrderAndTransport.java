package org.tactusrti.lrccore.declaration;

import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.DeliveryOrder;
import org.tactusrti.wire.proto.SavedLrc;

/** How a federate has changed the sending of one attribute or interaction class. */
public final class OrderAndTransport {
  /** Each is null while the object model's holds. */
  public @Nullable DeliveryOrder order;

  public @Nullable Boolean reliable;

  /** Whether a change of transportation waits for its confirmation. */
  public boolean changingTransportation;

  public DeliveryOrder orderOr(DeliveryOrder declared) {
    return order == null ? declared : order;
  }

  public boolean reliableOr(boolean declared) {
    return reliable == null ? declared : reliable;
  }

  public SavedLrc.Manner save() {
    SavedLrc.Manner.Builder saved =
        SavedLrc.Manner.newBuilder().setChangingTransportation(changingTransportation);
    if (order != null) {
      saved.setTimestampOrder(order == DeliveryOrder.TIMESTAMP);
    }
    return (reliable == null ? saved : saved.setReliable(reliable)).build();
  }

  public void restore(SavedLrc.Manner saved) {
    order =
        !saved.hasTimestampOrder()
            ? null
            : saved.getTimestampOrder() ? DeliveryOrder.TIMESTAMP : DeliveryOrder.RECEIVE;
    reliable = saved.hasReliable() ? saved.getReliable() : null;
    changingTransportation = saved.getChangingTransportation();
  }
}
