package org.tactusrti.lrc;

import static org.tactusrti.lrc.CoreValues.deliveryOrder;
import static org.tactusrti.lrc.CoreValues.key;
import static org.tactusrti.lrc.CoreValues.number;
import static org.tactusrti.lrc.CoreValues.numbers;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.TimeQueryReturn;
import org.tactusrti.lrccore.command.TimeCommands.ChangeAttributeOrder;
import org.tactusrti.lrccore.command.TimeCommands.ChangeInteractionOrder;
import org.tactusrti.lrccore.command.TimeCommands.ChangeMode;
import org.tactusrti.lrccore.command.TimeCommands.EnableRegulation;
import org.tactusrti.lrccore.command.TimeCommands.ModifyLookahead;
import org.tactusrti.lrccore.command.TimeCommands.QueryBound;
import org.tactusrti.lrccore.command.TimeCommands.QueryLookahead;
import org.tactusrti.lrccore.command.TimeCommands.QueryTime;
import org.tactusrti.lrccore.command.TimeCommands.RequestAdvance;
import org.tactusrti.lrccore.command.TimeCommands.Retract;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.time.Advance;

/** Time management. */
@SuppressWarnings("rawtypes") // The standard passes times and intervals raw.
interface TimeCalls extends Calls {

  @Override
  default void enableTimeRegulation(LogicalTimeInterval lookahead) {
    run(new EnableRegulation(lookahead));
  }

  @Override
  default void disableTimeRegulation() {
    run(new ChangeMode(HlaService.DISABLE_TIME_REGULATION));
  }

  @Override
  default void enableTimeConstrained() {
    run(new ChangeMode(HlaService.ENABLE_TIME_CONSTRAINED));
  }

  @Override
  default void disableTimeConstrained() {
    run(new ChangeMode(HlaService.DISABLE_TIME_CONSTRAINED));
  }

  @Override
  default void timeAdvanceRequest(LogicalTime time) {
    run(new RequestAdvance(Advance.TIME, time));
  }

  @Override
  default void timeAdvanceRequestAvailable(LogicalTime time) {
    run(new RequestAdvance(Advance.TIME_AVAILABLE, time));
  }

  @Override
  default void nextMessageRequest(LogicalTime time) {
    run(new RequestAdvance(Advance.NEXT_MESSAGE, time));
  }

  @Override
  default void nextMessageRequestAvailable(LogicalTime time) {
    run(new RequestAdvance(Advance.NEXT_MESSAGE_AVAILABLE, time));
  }

  @Override
  default void flushQueueRequest(LogicalTime time) {
    run(new RequestAdvance(Advance.FLUSH_QUEUE, time));
  }

  @Override
  default void enableAsynchronousDelivery() {
    run(new ChangeMode(HlaService.ENABLE_ASYNCHRONOUS_DELIVERY));
  }

  @Override
  default void disableAsynchronousDelivery() {
    run(new ChangeMode(HlaService.DISABLE_ASYNCHRONOUS_DELIVERY));
  }

  @Override
  default TimeQueryReturn queryGALT() {
    return ApiValues.query(ask(new QueryBound(true)));
  }

  @Override
  default LogicalTime<?, ?> queryLogicalTime() {
    return ask(new QueryTime());
  }

  @Override
  default TimeQueryReturn queryLITS() {
    return ApiValues.query(ask(new QueryBound(false)));
  }

  @Override
  default void modifyLookahead(LogicalTimeInterval lookahead) {
    run(new ModifyLookahead(lookahead));
  }

  @Override
  default LogicalTimeInterval<?> queryLookahead() {
    return ask(new QueryLookahead());
  }

  @Override
  default void retract(MessageRetractionHandle retraction) {
    run(new Retract(key(retraction)));
  }

  @Override
  default void changeAttributeOrderType(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, OrderType order) {
    run(new ChangeAttributeOrder(number(instance), numbers(attributes), deliveryOrder(order)));
  }

  @Override
  default void changeInteractionOrderType(
      InteractionClassHandle interactionClass, OrderType order) {
    run(new ChangeInteractionOrder(number(interactionClass), deliveryOrder(order)));
  }
}
