package org.tactusrti.lrc.support;

import hla.rti1516e.OrderType;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.InvalidTransportationType;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.DeliveryOrder;
import org.tactusrti.objectmodel.handle.AttributeId;
import org.tactusrti.objectmodel.handle.AttributeSet;
import org.tactusrti.objectmodel.handle.DimensionId;
import org.tactusrti.objectmodel.handle.DimensionSet;
import org.tactusrti.objectmodel.handle.TransportationId;
import org.tactusrti.routing.Bits;

/** Handles, from the RTI's numbers to the federate's objects. */
public final class Handles {
  private Handles() {}

  public static AttributeSet attributes(IntStream handles) {
    AttributeSet attributes = new AttributeSet();
    handles.forEach(handle -> attributes.add(new AttributeId(handle)));
    return attributes;
  }

  /** Those of a frame's attributes that are allowed. */
  public static AttributeSet among(List<Integer> attributes, BitSet allowed) {
    return attributes(Bits.both(Bits.of(attributes), allowed).stream());
  }

  public static DimensionSet dimensions(Collection<Integer> handles) {
    DimensionSet dimensions = new DimensionSet();
    handles.forEach(handle -> dimensions.add(new DimensionId(handle)));
    return dimensions;
  }

  public static TransportationId transportation(boolean bestEffort) {
    return bestEffort ? TransportationId.BEST_EFFORT : TransportationId.RELIABLE;
  }

  public static boolean isBestEffort(@Nullable TransportationTypeHandle handle)
      throws InvalidTransportationType {
    if (!TransportationId.RELIABLE.equals(handle) && !TransportationId.BEST_EFFORT.equals(handle)) {
      throw new InvalidTransportationType(handle + " is not the handle of a transportation type");
    }
    return TransportationId.BEST_EFFORT.equals(handle);
  }

  public static OrderType order(DeliveryOrder order) {
    return order == DeliveryOrder.TIMESTAMP ? OrderType.TIMESTAMP : OrderType.RECEIVE;
  }
}
