package org.tactusrti.lrccore.declaration;

import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.DeliveryOrder;

/** How a federate has changed the sending of one attribute or interaction class. */
public final class OrderAndTransport {
  /** Each is null until the federate changes it. The object model's setting applies until then. */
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
}
