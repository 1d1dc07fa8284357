package org.tactusrti.lrc;

import static org.tactusrti.lrc.CoreValues.key;
import static org.tactusrti.lrc.CoreValues.keys;
import static org.tactusrti.lrc.CoreValues.number;
import static org.tactusrti.lrc.CoreValues.numbers;
import static org.tactusrti.lrc.CoreValues.pairs;
import static org.tactusrti.lrc.CoreValues.parameterValues;

import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.region.RegionId;
import org.tactusrti.lrccore.command.ObjectCommands.Register;
import org.tactusrti.lrccore.command.RegionCommands.Associate;
import org.tactusrti.lrccore.command.RegionCommands.CommitRegions;
import org.tactusrti.lrccore.command.RegionCommands.CreateRegion;
import org.tactusrti.lrccore.command.RegionCommands.DeleteRegion;
import org.tactusrti.lrccore.command.RegionCommands.RequestValuesWithin;
import org.tactusrti.lrccore.command.RegionCommands.SendInteractionWithin;
import org.tactusrti.lrccore.command.RegionCommands.SubscribeAttributesWithin;
import org.tactusrti.lrccore.command.RegionCommands.SubscribeInteractionWithin;
import org.tactusrti.lrccore.declaration.Subscriptions.Mode;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.lrccore.service.RateName;
import org.tactusrti.lrccore.service.RegionKey;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;

/** Data distribution management. */
interface RegionCalls extends Calls {

  @Override
  default RegionHandle createRegion(DimensionHandleSet dimensions) {
    RegionKey region = ask(new CreateRegion(numbers(dimensions)));
    return new RegionId(region.federate(), region.number());
  }

  @Override
  default void commitRegionModifications(RegionHandleSet regions) {
    run(new CommitRegions(keys(regions)));
  }

  @Override
  default void deleteRegion(RegionHandle region) {
    run(new DeleteRegion(key(region)));
  }

  @Override
  default ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions) {
    return new ObjectInstanceId(
        ask(new Register(
                HlaService.REGISTER_OBJECT_INSTANCE_WITH_REGIONS,
                number(objectClass),
                pairs(attributeRegions),
                false,
                ""))
            .value());
  }

  @Override
  default ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions, String name) {
    return new ObjectInstanceId(
        ask(new Register(
                HlaService.REGISTER_OBJECT_INSTANCE_WITH_REGIONS,
                number(objectClass),
                pairs(attributeRegions),
                true,
                name))
            .value());
  }

  @Override
  default void associateRegionsForUpdates(
      ObjectInstanceHandle instance, AttributeSetRegionSetPairList attributeRegions) {
    run(new Associate(number(instance), pairs(attributeRegions), true));
  }

  @Override
  default void unassociateRegionsForUpdates(
      ObjectInstanceHandle instance, AttributeSetRegionSetPairList attributeRegions) {
    run(new Associate(number(instance), pairs(attributeRegions), false));
  }

  @Override
  default void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions) {
    run(
        new SubscribeAttributesWithin(
            number(objectClass), pairs(attributeRegions), Mode.ACTIVE, null));
  }

  @Override
  default void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass,
      AttributeSetRegionSetPairList attributeRegions,
      String updateRate) {
    run(
        new SubscribeAttributesWithin(
            number(objectClass), pairs(attributeRegions), Mode.ACTIVE, new RateName(updateRate)));
  }

  @Override
  default void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions) {
    run(
        new SubscribeAttributesWithin(
            number(objectClass), pairs(attributeRegions), Mode.PASSIVE, null));
  }

  @Override
  default void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle objectClass,
      AttributeSetRegionSetPairList attributeRegions,
      String updateRate) {
    run(
        new SubscribeAttributesWithin(
            number(objectClass), pairs(attributeRegions), Mode.PASSIVE, new RateName(updateRate)));
  }

  @Override
  default void unsubscribeObjectClassAttributesWithRegions(
      ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributeRegions) {
    run(
        new SubscribeAttributesWithin(
            number(objectClass), pairs(attributeRegions), Mode.REMOVE, null));
  }

  @Override
  default void subscribeInteractionClassWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions) {
    run(new SubscribeInteractionWithin(number(interactionClass), keys(regions), Mode.ACTIVE));
  }

  @Override
  default void subscribeInteractionClassPassivelyWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions) {
    run(new SubscribeInteractionWithin(number(interactionClass), keys(regions), Mode.PASSIVE));
  }

  @Override
  default void unsubscribeInteractionClassWithRegions(
      InteractionClassHandle interactionClass, RegionHandleSet regions) {
    run(new SubscribeInteractionWithin(number(interactionClass), keys(regions), Mode.REMOVE));
  }

  @Override
  default void sendInteractionWithRegions(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap parameters,
      RegionHandleSet regions,
      byte @Nullable [] tag) {
    run(
        new SendInteractionWithin(
            number(interactionClass),
            parameterValues(parameters),
            keys(regions),
            tag,
            false,
            null));
  }

  @Override
  @SuppressWarnings("rawtypes")
  default MessageRetractionReturn sendInteractionWithRegions(
      InteractionClassHandle interactionClass,
      ParameterHandleValueMap parameters,
      RegionHandleSet regions,
      byte @Nullable [] tag,
      LogicalTime time) {
    return send(
        new SendInteractionWithin(
            number(interactionClass), parameterValues(parameters), keys(regions), tag, true, time));
  }

  @Override
  default void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle objectClass,
      AttributeSetRegionSetPairList attributeRegions,
      byte @Nullable [] tag) {
    run(new RequestValuesWithin(number(objectClass), pairs(attributeRegions), tag));
  }
}
