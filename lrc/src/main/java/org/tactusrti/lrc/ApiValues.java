package org.tactusrti.lrc;

import hla.rti1516e.OrderType;
import hla.rti1516e.TimeQueryReturn;
import java.util.BitSet;
import java.util.List;
import org.tactusrti.lrc.region.ConveyedRegion;
import org.tactusrti.lrc.time.RetractionId;
import org.tactusrti.lrccore.service.Handle;
import org.tactusrti.lrccore.service.RetractionKey;
import org.tactusrti.lrccore.service.TimeQuery;
import org.tactusrti.objectmodel.DeliveryOrder;
import org.tactusrti.objectmodel.handle.AttributeId;
import org.tactusrti.objectmodel.handle.AttributeSet;
import org.tactusrti.objectmodel.handle.DimensionId;
import org.tactusrti.objectmodel.handle.DimensionSet;
import org.tactusrti.objectmodel.handle.FederateId;
import org.tactusrti.objectmodel.handle.FederateSet;
import org.tactusrti.objectmodel.handle.RegionSet;
import org.tactusrti.objectmodel.handle.TransportationId;
import org.tactusrti.routing.region.Extent;

/** Results and the arguments of callbacks, from the core's types to the API's. */
final class ApiValues {
  private ApiValues() {}

  static AttributeSet attributes(BitSet numbers) {
    AttributeSet attributes = new AttributeSet();
    for (int each = numbers.nextSetBit(0); each >= 0; each = numbers.nextSetBit(each + 1)) {
      attributes.add(new AttributeId(each));
    }
    return attributes;
  }

  static AttributeSet attributes(List<Handle> handles) {
    AttributeSet attributes = new AttributeSet();
    handles.forEach(handle -> attributes.add(new AttributeId((int) handle.value())));
    return attributes;
  }

  static DimensionSet dimensions(List<Handle> handles) {
    DimensionSet dimensions = new DimensionSet();
    handles.forEach(handle -> dimensions.add(new DimensionId((int) handle.value())));
    return dimensions;
  }

  static FederateSet federates(List<Integer> numbers) {
    FederateSet federates = new FederateSet();
    for (int number : numbers) {
      federates.add(new FederateId(number));
    }
    return federates;
  }

  static RegionSet regions(List<Extent> extents) {
    RegionSet regions = new RegionSet();
    extents.forEach(extent -> regions.add(new ConveyedRegion(extent)));
    return regions;
  }

  static TransportationId transportation(boolean bestEffort) {
    return bestEffort ? TransportationId.BEST_EFFORT : TransportationId.RELIABLE;
  }

  static OrderType order(DeliveryOrder order) {
    return order == DeliveryOrder.TIMESTAMP ? OrderType.TIMESTAMP : OrderType.RECEIVE;
  }

  static RetractionId retraction(RetractionKey key) {
    return new RetractionId(key.sender(), key.serial(), key.stamp());
  }

  static TimeQueryReturn query(TimeQuery answer) {
    return new TimeQueryReturn(answer.time() != null, answer.time());
  }
}
