package org.tactusrti.lrc;

import static org.tactusrti.lrc.CoreValues.number;
import static org.tactusrti.lrc.CoreValues.numbers;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import org.tactusrti.lrccore.command.DeclarationCommands.PublishAttributes;
import org.tactusrti.lrccore.command.DeclarationCommands.PublishInteraction;
import org.tactusrti.lrccore.command.DeclarationCommands.SubscribeAttributes;
import org.tactusrti.lrccore.command.DeclarationCommands.SubscribeInteraction;
import org.tactusrti.lrccore.command.DeclarationCommands.UnpublishClass;
import org.tactusrti.lrccore.command.DeclarationCommands.UnsubscribeClass;
import org.tactusrti.lrccore.declaration.Subscriptions.Mode;
import org.tactusrti.lrccore.service.RateName;

/** Declaration management. */
interface DeclarationCalls extends Calls {

  @Override
  default void publishObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    run(new PublishAttributes(number(objectClass), numbers(attributes), true));
  }

  @Override
  default void unpublishObjectClass(ObjectClassHandle objectClass) {
    run(new UnpublishClass(number(objectClass)));
  }

  @Override
  default void unpublishObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    run(new PublishAttributes(number(objectClass), numbers(attributes), false));
  }

  @Override
  default void publishInteractionClass(InteractionClassHandle interactionClass) {
    run(new PublishInteraction(number(interactionClass), true));
  }

  @Override
  default void unpublishInteractionClass(InteractionClassHandle interactionClass) {
    run(new PublishInteraction(number(interactionClass), false));
  }

  @Override
  default void subscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    run(new SubscribeAttributes(number(objectClass), numbers(attributes), Mode.ACTIVE, null));
  }

  @Override
  default void subscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, String updateRate) {
    run(
        new SubscribeAttributes(
            number(objectClass), numbers(attributes), Mode.ACTIVE, new RateName(updateRate)));
  }

  @Override
  default void subscribeObjectClassAttributesPassively(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    run(new SubscribeAttributes(number(objectClass), numbers(attributes), Mode.PASSIVE, null));
  }

  @Override
  default void subscribeObjectClassAttributesPassively(
      ObjectClassHandle objectClass, AttributeHandleSet attributes, String updateRate) {
    run(
        new SubscribeAttributes(
            number(objectClass), numbers(attributes), Mode.PASSIVE, new RateName(updateRate)));
  }

  @Override
  default void unsubscribeObjectClass(ObjectClassHandle objectClass) {
    run(new UnsubscribeClass(number(objectClass)));
  }

  @Override
  default void unsubscribeObjectClassAttributes(
      ObjectClassHandle objectClass, AttributeHandleSet attributes) {
    run(new SubscribeAttributes(number(objectClass), numbers(attributes), Mode.REMOVE, null));
  }

  @Override
  default void subscribeInteractionClass(InteractionClassHandle interactionClass) {
    run(new SubscribeInteraction(number(interactionClass), Mode.ACTIVE));
  }

  @Override
  default void subscribeInteractionClassPassively(InteractionClassHandle interactionClass) {
    run(new SubscribeInteraction(number(interactionClass), Mode.PASSIVE));
  }

  @Override
  default void unsubscribeInteractionClass(InteractionClassHandle interactionClass) {
    run(new SubscribeInteraction(number(interactionClass), Mode.REMOVE));
  }
}
