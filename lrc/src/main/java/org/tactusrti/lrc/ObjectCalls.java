package org.tactusrti.lrc;

import static org.tactusrti.lrc.CoreValues.attributeValues;
import static org.tactusrti.lrc.CoreValues.number;
import static org.tactusrti.lrc.CoreValues.numbers;
import static org.tactusrti.lrc.CoreValues.parameterValues;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.command.ObjectCommands.ChangeAttributeTransportation;
import org.tactusrti.lrccore.command.ObjectCommands.ChangeInteractionTransportation;
import org.tactusrti.lrccore.command.ObjectCommands.Delete;
import org.tactusrti.lrccore.command.ObjectCommands.DeleteLocally;
import org.tactusrti.lrccore.command.ObjectCommands.QueryAttributeTransportation;
import org.tactusrti.lrccore.command.ObjectCommands.QueryInteractionTransportation;
import org.tactusrti.lrccore.command.ObjectCommands.Register;
import org.tactusrti.lrccore.command.ObjectCommands.RequestClassValues;
import org.tactusrti.lrccore.command.ObjectCommands.RequestObjectValues;
import org.tactusrti.lrccore.command.ObjectCommands.ReserveName;
import org.tactusrti.lrccore.command.ObjectCommands.ReserveNames;
import org.tactusrti.lrccore.command.ObjectCommands.SendInteraction;
import org.tactusrti.lrccore.command.ObjectCommands.Update;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;

/** Object management. */
interface ObjectCalls extends Calls {

  @Override
  default void reserveObjectInstanceName(String name) {
    run(new ReserveName(name, true));
  }

  @Override
  default void releaseObjectInstanceName(String name) {
    run(new ReserveName(name, false));
  }

  @Override
  default void reserveMultipleObjectInstanceName(Set<String> names) {
    run(new ReserveNames(names, true));
  }

  @Override
  default void releaseMultipleObjectInstanceName(Set<String> names) {
    run(new ReserveNames(names, false));
  }

  @Override
  default ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass) {
    return new ObjectInstanceId(
        ask(new Register(
                HlaService.REGISTER_OBJECT_INSTANCE, number(objectClass), List.of(), false, ""))
            .value());
  }

  @Override
  default ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass, String name) {
    return new ObjectInstanceId(
        ask(new Register(
                HlaService.REGISTER_OBJECT_INSTANCE, number(objectClass), List.of(), true, name))
            .value());
  }

  @Override
  default void updateAttributeValues(
      ObjectInstanceHandle instance, AttributeHandleValueMap values, byte @Nullable [] tag) {
    run(new Update(number(instance), attributeValues(values), tag, false, null));
  }

  @Override
  @SuppressWarnings("rawtypes")
  default MessageRetractionReturn updateAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte @Nullable [] tag,
      LogicalTime time) {
    return send(new Update(number(instance), attributeValues(values), tag, true, time));
  }

  @Override
  default void sendInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap parameters,
      byte @Nullable [] tag) {
    run(
        new SendInteraction(
            number(interactionClass), parameterValues(parameters), tag, false, null));
  }

  @Override
  @SuppressWarnings("rawtypes")
  default MessageRetractionReturn sendInteraction(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap parameters,
      byte @Nullable [] tag,
      LogicalTime time) {
    return send(
        new SendInteraction(
            number(interactionClass), parameterValues(parameters), tag, true, time));
  }

  @Override
  default void deleteObjectInstance(ObjectInstanceHandle instance, byte @Nullable [] tag) {
    run(new Delete(number(instance), tag, false, null));
  }

  @Override
  @SuppressWarnings("rawtypes")
  default MessageRetractionReturn deleteObjectInstance(
      ObjectInstanceHandle instance, byte @Nullable [] tag, LogicalTime time) {
    return send(new Delete(number(instance), tag, true, time));
  }

  @Override
  default void localDeleteObjectInstance(ObjectInstanceHandle instance) {
    run(new DeleteLocally(number(instance)));
  }

  @Override
  default void requestAttributeValueUpdate(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte @Nullable [] tag) {
    run(new RequestObjectValues(number(instance), numbers(attributes), tag));
  }

  @Override
  default void requestAttributeValueUpdate(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, byte @Nullable [] tag) {
    run(new RequestClassValues(number(objectClass), numbers(attributes), tag));
  }

  @Override
  default void requestAttributeTransportationTypeChange(
      ObjectInstanceHandle instance,
      AttributeHandleSet attributes,
      TransportationTypeHandle transportation) {
    run(
        new ChangeAttributeTransportation(
            number(instance), numbers(attributes), number(transportation)));
  }

  @Override
  default void queryAttributeTransportationType(
      ObjectInstanceHandle instance, AttributeHandle attribute) {
    run(new QueryAttributeTransportation(number(instance), number(attribute)));
  }

  @Override
  default void requestInteractionTransportationTypeChange(
      InteractionClassHandle interactionClass, TransportationTypeHandle transportation) {
    run(new ChangeInteractionTransportation(number(interactionClass), number(transportation)));
  }

  @Override
  default void queryInteractionTransportationType(
      FederateHandle federate, InteractionClassHandle interactionClass) {
    run(new QueryInteractionTransportation(number(federate), number(interactionClass)));
  }
}
