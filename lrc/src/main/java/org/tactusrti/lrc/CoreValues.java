package org.tactusrti.lrc;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ResignAction;
import hla.rti1516e.TransportationTypeHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.region.ConveyedRegion;
import org.tactusrti.lrc.region.RegionId;
import org.tactusrti.lrc.time.RetractionId;
import org.tactusrti.lrccore.service.AttributeRegionPair;
import org.tactusrti.lrccore.service.EncodedValueList;
import org.tactusrti.lrccore.service.Handle;
import org.tactusrti.lrccore.service.RegionKey;
import org.tactusrti.lrccore.service.RetractionKey;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.objectmodel.DeliveryOrder;
import org.tactusrti.objectmodel.ResignDirective;
import org.tactusrti.objectmodel.handle.AttributeId;
import org.tactusrti.objectmodel.handle.DimensionId;
import org.tactusrti.objectmodel.handle.FederateId;
import org.tactusrti.objectmodel.handle.InteractionClassId;
import org.tactusrti.objectmodel.handle.ObjectClassId;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.objectmodel.handle.ParameterId;
import org.tactusrti.objectmodel.handle.TransportationId;
import org.tactusrti.objectmodel.mom.HandleKind;

/**
 * The arguments of a call, from the API's types to the core's. A null or another RTI's object is
 * passed on, and the core refuses it after it has checked the federate's state. Only a collection
 * that cannot be read is refused here.
 */
@SuppressWarnings("NullAway") // A null that a federate should not have given is passed on.
final class CoreValues {
  private static final byte[] NO_BYTES = {};

  private CoreValues() {}

  private static int unknown(@Nullable Object handle) {
    return handle == null ? Handle.NULL : Handle.FOREIGN;
  }

  static int number(@Nullable FederateHandle handle) {
    return handle instanceof FederateId id ? id.value() : unknown(handle);
  }

  static int number(@Nullable ObjectClassHandle handle) {
    return handle instanceof ObjectClassId id ? id.value() : unknown(handle);
  }

  static int number(@Nullable InteractionClassHandle handle) {
    return handle instanceof InteractionClassId id ? id.value() : unknown(handle);
  }

  static long number(@Nullable ObjectInstanceHandle handle) {
    return handle instanceof ObjectInstanceId id ? id.value() : unknown(handle);
  }

  static int number(@Nullable AttributeHandle handle) {
    return handle instanceof AttributeId id ? id.value() : unknown(handle);
  }

  static int number(@Nullable ParameterHandle handle) {
    return handle instanceof ParameterId id ? id.value() : unknown(handle);
  }

  static int number(@Nullable DimensionHandle handle) {
    return handle instanceof DimensionId id ? id.value() : unknown(handle);
  }

  static int number(@Nullable TransportationTypeHandle handle) {
    return handle instanceof TransportationId id ? id.value() : unknown(handle);
  }

  static int[] numbers(@Nullable AttributeHandleSet handles) {
    return numbers(handles, HandleKind.ATTRIBUTE);
  }

  static int[] numbers(@Nullable FederateHandleSet handles) {
    return numbers(handles, HandleKind.FEDERATE);
  }

  static int[] numbers(@Nullable DimensionHandleSet handles) {
    return numbers(handles, HandleKind.DIMENSION);
  }

  private static int[] numbers(@Nullable Set<?> handles, HandleKind kind) {
    if (handles == null) {
      return null;
    }
    Object[] all = handles.toArray();
    int[] numbers = new int[all.length];
    for (int i = 0; i < all.length; i++) {
      numbers[i] = number(all[i], kind);
    }
    return numbers;
  }

  private static int number(@Nullable Object handle, HandleKind kind) {
    if (kind == HandleKind.ATTRIBUTE && handle instanceof AttributeId id) {
      return id.value();
    } else if (kind == HandleKind.PARAMETER && handle instanceof ParameterId id) {
      return id.value();
    } else if (kind == HandleKind.FEDERATE && handle instanceof FederateId id) {
      return id.value();
    }
    return kind == HandleKind.DIMENSION && handle instanceof DimensionId id
        ? id.value()
        : unknown(handle);
  }

  static EncodedValueList attributeValues(@Nullable AttributeHandleValueMap values) {
    return values == null ? null : values(values, HandleKind.ATTRIBUTE);
  }

  /** An interaction may be given null for no parameters. */
  static EncodedValueList parameterValues(@Nullable ParameterHandleValueMap values) {
    return values == null ? EncodedValueList.EMPTY : values(values, HandleKind.PARAMETER);
  }

  private static EncodedValueList values(Map<?, byte[]> map, HandleKind kind) {
    int[] handles = new int[map.size()];
    byte[][] values = new byte[handles.length][];
    int i = 0;
    try {
      for (Map.Entry<?, byte[]> entry : map.entrySet()) {
        byte[] value = entry.getValue();
        handles[i] = number(entry.getKey(), kind);
        values[i++] = value == null ? NO_BYTES : value;
      }
    } catch (RuntimeException e) {
      throw unreadable(e);
    }
    if (i < handles.length) {
      throw unreadable(null);
    }
    return new EncodedValueList(handles, values);
  }

  private static RuntimeException unreadable(@Nullable RuntimeException cause) {
    return StandardExceptions.raise(
        ServiceError.RTI_INTERNAL_ERROR.because(
            "an argument could not be read; no collection may be changed by another thread during a call",
            cause));
  }

  static RegionKey key(@Nullable RegionHandle handle) {
    if (handle instanceof ConveyedRegion conveyed) {
      return new RegionKey(conveyed.extent());
    }
    return handle instanceof RegionId id
        ? new RegionKey(id.federate(), id.number())
        : new RegionKey(unknown(handle), 0);
  }

  static @Nullable RetractionKey key(@Nullable MessageRetractionHandle handle) {
    return handle instanceof RetractionId id
        ? new RetractionKey(id.sender(), id.serial(), id.stamp())
        : null;
  }

  static List<RegionKey> keys(@Nullable RegionHandleSet handles) {
    if (handles == null) {
      return null;
    }
    List<RegionKey> keys = new ArrayList<>(handles.size());
    try {
      for (RegionHandle handle : handles) {
        keys.add(key(handle));
      }
    } catch (RuntimeException e) {
      throw unreadable(e);
    }
    return keys;
  }

  static List<AttributeRegionPair> pairs(@Nullable AttributeSetRegionSetPairList given) {
    if (given == null) {
      return null;
    }
    List<AttributeRegionPair> pairs = new ArrayList<>(given.size());
    for (AttributeRegionAssociation pair : given.toArray(new AttributeRegionAssociation[0])) {
      pairs.add(
          pair == null ? null : new AttributeRegionPair(numbers(pair.ahset), keys(pair.rhset)));
    }
    return pairs;
  }

  static ResignDirective directive(@Nullable ResignAction action) {
    return action == null ? null : ResignDirective.valueOf(action.name());
  }

  static DeliveryOrder deliveryOrder(@Nullable OrderType order) {
    return order == null
        ? null
        : order == OrderType.TIMESTAMP ? DeliveryOrder.TIMESTAMP : DeliveryOrder.RECEIVE;
  }
}
