package org.tactusrti.lrc;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import org.tactusrti.lrccore.service.HlaService;

/**
 * Which long forms of a callback a federate listens to. The standard says which form is due, but
 * many federates override only the shorter one, because the RTI that they were written on calls
 * that. Where the due form would reach only {@link NullFederateAmbassador}, the shorter is called
 * instead.
 *
 * <p>Only reflection can tell what a class overrides. It is used once, when the federate connects.
 *
 * @param discover whether it takes the producing federate
 * @param discoverOnlyWithProducer whether it takes no other form of discovery
 * @param reflect whether it takes a retraction handle, as do the other two
 */
record Overloads(
    boolean discover,
    boolean discoverOnlyWithProducer,
    boolean reflect,
    boolean receive,
    boolean remove) {
  static Overloads of(FederateAmbassador federate) {
    Class<?> type = federate.getClass();
    Class<?> object = ObjectInstanceHandle.class;
    Class<?> order = OrderType.class;
    Class<?> via = TransportationTypeHandle.class;
    Class<?> time = LogicalTime.class;
    Class<?> retraction = MessageRetractionHandle.class;
    return new Overloads(
        overrides(
            type,
            HlaService.DISCOVER_OBJECT_INSTANCE,
            object,
            ObjectClassHandle.class,
            String.class,
            FederateHandle.class),
        !overrides(
            type,
            HlaService.DISCOVER_OBJECT_INSTANCE,
            object,
            ObjectClassHandle.class,
            String.class),
        overrides(
            type,
            HlaService.REFLECT_ATTRIBUTE_VALUES,
            object,
            AttributeHandleValueMap.class,
            byte[].class,
            order,
            via,
            time,
            order,
            retraction,
            FederateAmbassador.SupplementalReflectInfo.class),
        overrides(
            type,
            HlaService.RECEIVE_INTERACTION,
            InteractionClassHandle.class,
            ParameterHandleValueMap.class,
            byte[].class,
            order,
            via,
            time,
            order,
            retraction,
            FederateAmbassador.SupplementalReceiveInfo.class),
        overrides(
            type,
            HlaService.REMOVE_OBJECT_INSTANCE,
            object,
            byte[].class,
            order,
            time,
            order,
            retraction,
            FederateAmbassador.SupplementalRemoveInfo.class));
  }

  private static boolean overrides(Class<?> type, HlaService callback, Class<?>... parameters) {
    try {
      return type.getMethod(callback.apiName, parameters).getDeclaringClass()
          != NullFederateAmbassador.class;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("every federate ambassador has " + callback.apiName, e);
    }
  }
}
