package org.tactusrti.objectmodel.handle;

import hla.rti1516e.AttributeHandleFactory;
import hla.rti1516e.AttributeHandleSetFactory;
import hla.rti1516e.AttributeHandleValueMapFactory;
import hla.rti1516e.AttributeSetRegionSetPairListFactory;
import hla.rti1516e.DimensionHandleFactory;
import hla.rti1516e.DimensionHandleSetFactory;
import hla.rti1516e.FederateHandleFactory;
import hla.rti1516e.FederateHandleSetFactory;
import hla.rti1516e.InteractionClassHandleFactory;
import hla.rti1516e.ObjectClassHandleFactory;
import hla.rti1516e.ObjectInstanceHandleFactory;
import hla.rti1516e.ParameterHandleFactory;
import hla.rti1516e.ParameterHandleValueMapFactory;
import hla.rti1516e.RegionHandleSetFactory;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.TransportationTypeHandleFactory;
import hla.rti1516e.exceptions.CouldNotDecode;
import java.io.Serializable;
import java.util.List;
import org.tactusrti.objectmodel.mom.HandleKind;

/**
 * The standard's factories of handles and collections. They hold no state, so federates share them.
 */
public final class Factories {
  public static final FederateHandleFactory FEDERATE =
      (buffer, offset) -> new FederateId((int) decode(HandleKind.FEDERATE, buffer, offset));
  public static final ObjectClassHandleFactory OBJECT_CLASS =
      (buffer, offset) -> new ObjectClassId((int) decode(HandleKind.OBJECT_CLASS, buffer, offset));
  public static final AttributeHandleFactory ATTRIBUTE =
      (buffer, offset) -> new AttributeId((int) decode(HandleKind.ATTRIBUTE, buffer, offset));
  public static final InteractionClassHandleFactory INTERACTION_CLASS =
      (buffer, offset) ->
          new InteractionClassId((int) decode(HandleKind.INTERACTION_CLASS, buffer, offset));
  public static final ParameterHandleFactory PARAMETER =
      (buffer, offset) -> new ParameterId((int) decode(HandleKind.PARAMETER, buffer, offset));
  public static final DimensionHandleFactory DIMENSION =
      (buffer, offset) -> new DimensionId((int) decode(HandleKind.DIMENSION, buffer, offset));
  public static final ObjectInstanceHandleFactory OBJECT_INSTANCE =
      (buffer, offset) -> new ObjectInstanceId(decode(HandleKind.OBJECT_INSTANCE, buffer, offset));
  public static final TransportationTypeHandleFactory TRANSPORTATION = new Transportations();

  public static final FederateHandleSetFactory FEDERATE_SET = FederateSet::new;
  public static final DimensionHandleSetFactory DIMENSION_SET = DimensionSet::new;
  public static final RegionHandleSetFactory REGION_SET = RegionSet::new;

  public static final AttributeSetRegionSetPairListFactory ATTRIBUTE_REGION_PAIRS =
      AttributeRegionPairs::new;

  private Factories() {}

  /**
   * Nothing calls this. An earlier release had the {@link CommonFactories} here as method
   * references, and a serialized method reference can be read only while its class still has it.
   */
  static List<Serializable> serializedByEarlierReleases() {
    return List.of(
        (AttributeHandleSetFactory) AttributeSet::new,
        (AttributeHandleValueMapFactory) AttributeValues::new,
        (ParameterHandleValueMapFactory) ParameterValues::new);
  }

  private static long decode(HandleKind kind, byte[] buffer, int offset) throws CouldNotDecode {
    try {
      return kind.decode(buffer, offset);
    } catch (HandleKind.Undecodable e) {
      throw new CouldNotDecode(String.valueOf(e.getMessage()), e);
    }
  }

  private static final class Transportations implements TransportationTypeHandleFactory {
    @Override
    public TransportationTypeHandle decode(byte[] buffer, int offset) throws CouldNotDecode {
      return new TransportationId(
          (int) Factories.decode(HandleKind.TRANSPORTATION, buffer, offset));
    }

    @Override
    public TransportationTypeHandle getHLAdefaultReliable() {
      return TransportationId.RELIABLE;
    }

    @Override
    public TransportationTypeHandle getHLAdefaultBestEffort() {
      return TransportationId.BEST_EFFORT;
    }
  }
}
