package org.tactusrti.lrc;

import hla.rti1516e.AttributeHandleFactory;
import hla.rti1516e.AttributeHandleSetFactory;
import hla.rti1516e.AttributeHandleValueMapFactory;
import hla.rti1516e.AttributeSetRegionSetPairListFactory;
import hla.rti1516e.DimensionHandleFactory;
import hla.rti1516e.DimensionHandleSetFactory;
import hla.rti1516e.FederateHandleFactory;
import hla.rti1516e.FederateHandleSetFactory;
import hla.rti1516e.InteractionClassHandleFactory;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.ObjectClassHandleFactory;
import hla.rti1516e.ObjectInstanceHandleFactory;
import hla.rti1516e.ParameterHandleFactory;
import hla.rti1516e.ParameterHandleValueMapFactory;
import hla.rti1516e.RegionHandleSetFactory;
import hla.rti1516e.TransportationTypeHandleFactory;
import org.tactusrti.objectmodel.handle.CommonFactories;
import org.tactusrti.objectmodel.handle.Factories;

/** What only the Java API has, and so belongs to no service group: factories, and the version. */
interface FactoryCalls extends Calls {
  @Override
  default AttributeHandleFactory getAttributeHandleFactory() {
    return whenJoined(Factories.ATTRIBUTE);
  }

  @Override
  default AttributeHandleSetFactory getAttributeHandleSetFactory() {
    return whenJoined(CommonFactories.ATTRIBUTE_SET);
  }

  @Override
  default AttributeHandleValueMapFactory getAttributeHandleValueMapFactory() {
    return whenJoined(CommonFactories.ATTRIBUTE_VALUES);
  }

  @Override
  default AttributeSetRegionSetPairListFactory getAttributeSetRegionSetPairListFactory() {
    return whenJoined(Factories.ATTRIBUTE_REGION_PAIRS);
  }

  @Override
  default DimensionHandleFactory getDimensionHandleFactory() {
    return whenJoined(Factories.DIMENSION);
  }

  @Override
  default DimensionHandleSetFactory getDimensionHandleSetFactory() {
    return whenJoined(Factories.DIMENSION_SET);
  }

  @Override
  default FederateHandleFactory getFederateHandleFactory() {
    return whenJoined(Factories.FEDERATE);
  }

  @Override
  default FederateHandleSetFactory getFederateHandleSetFactory() {
    return whenJoined(Factories.FEDERATE_SET);
  }

  @Override
  default InteractionClassHandleFactory getInteractionClassHandleFactory() {
    return whenJoined(Factories.INTERACTION_CLASS);
  }

  @Override
  default ObjectClassHandleFactory getObjectClassHandleFactory() {
    return whenJoined(Factories.OBJECT_CLASS);
  }

  @Override
  default ObjectInstanceHandleFactory getObjectInstanceHandleFactory() {
    return whenJoined(Factories.OBJECT_INSTANCE);
  }

  @Override
  default ParameterHandleFactory getParameterHandleFactory() {
    return whenJoined(Factories.PARAMETER);
  }

  @Override
  default ParameterHandleValueMapFactory getParameterHandleValueMapFactory() {
    return whenJoined(CommonFactories.PARAMETER_VALUES);
  }

  @Override
  default RegionHandleSetFactory getRegionHandleSetFactory() {
    return whenJoined(Factories.REGION_SET);
  }

  @Override
  default TransportationTypeHandleFactory getTransportationTypeHandleFactory() {
    return whenJoined(Factories.TRANSPORTATION);
  }

  @Override
  default LogicalTimeFactory<?, ?> getTimeFactory() {
    return lrc().timeFactory();
  }

  @Override
  default String getHLAversion() {
    return "IEEE 1516.1-2010";
  }

  /** A factory, which the standard gives only to a joined federate. */
  private <F> F whenJoined(F factory) {
    lrc().requireJoined();
    return factory;
  }
}
