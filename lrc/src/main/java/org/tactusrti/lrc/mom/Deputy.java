package org.tactusrti.lrc.mom;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Arrays;
import java.util.List;
import org.tactusrti.lrc.support.Handles;
import org.tactusrti.lrc.support.Lookups;
import org.tactusrti.objectmodel.handle.AttributeSet;
import org.tactusrti.objectmodel.handle.InteractionClassId;
import org.tactusrti.objectmodel.handle.ObjectClassId;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.objectmodel.mom.HandleKind;
import org.tactusrti.objectmodel.mom.MomParameters;
import org.tactusrti.objectmodel.mom.MomParameters.Malformed;

/**
 * Calls services on its federate's behalf, for the subclasses of {@code HLAfederate.HLAservice}.
 */
final class Deputy {
  /** In the order of {@code HLAresignAction}, which counts from 1. */
  private static final List<ResignAction> RESIGN_ACTIONS =
      List.of(
          ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES,
          ResignAction.DELETE_OBJECTS,
          ResignAction.CANCEL_PENDING_OWNERSHIP_ACQUISITIONS,
          ResignAction.DELETE_OBJECTS_THEN_DIVEST,
          ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST,
          ResignAction.NO_ACTION);

  /** An empty {@code HLAlogicalTime}. */
  private static final byte[] UNDEFINED_TIME = new byte[Integer.BYTES];

  private final Subject subject;
  private final Agent.Host host;

  /** For look-ups that must not be reported as the federate's own. */
  private final Lookups lookups;

  Deputy(Subject subject, Agent.Host host, Lookups lookups) {
    this.lookups = lookups;
    this.subject = subject;
    this.host = host;
  }

  void call(String service, MomParameters in) throws Malformed, RTIexception {
    RTIambassador rti = host.ambassador();
    switch (service) {
      case "HLAresignFederationExecution" ->
          host.resign(
              RESIGN_ACTIONS.get(in.number("HLAresignAction", 1, RESIGN_ACTIONS.size()) - 1));
      case "HLAsynchronizationPointAchieved" ->
          rti.synchronizationPointAchieved(in.text("HLAlabel"));
      case "HLAfederateSaveBegun" -> rti.federateSaveBegun();
      case "HLAfederateSaveComplete" -> {
        if (in.flag("HLAsuccessIndicator")) {
          rti.federateSaveComplete();
        } else {
          rti.federateSaveNotComplete();
        }
      }
      case "HLAfederateRestoreComplete" -> {
        if (in.flag("HLAsuccessIndicator")) {
          rti.federateRestoreComplete();
        } else {
          rti.federateRestoreNotComplete();
        }
      }
      case "HLApublishObjectClassAttributes" ->
          rti.publishObjectClassAttributes(objectClass(in), attributes(in));
      case "HLAunpublishObjectClassAttributes" -> {
        if (in.has("HLAattributeList")) {
          rti.unpublishObjectClassAttributes(objectClass(in), attributes(in));
        } else {
          rti.unpublishObjectClass(objectClass(in));
        }
      }
      case "HLApublishInteractionClass" -> rti.publishInteractionClass(interactionClass(in));
      case "HLAunpublishInteractionClass" -> rti.unpublishInteractionClass(interactionClass(in));
      case "HLAsubscribeObjectClassAttributes" -> {
        if (isActive(in)) {
          rti.subscribeObjectClassAttributes(objectClass(in), attributes(in));
        } else {
          rti.subscribeObjectClassAttributesPassively(objectClass(in), attributes(in));
        }
      }
      case "HLAunsubscribeObjectClassAttributes" -> {
        if (in.has("HLAattributeList")) {
          rti.unsubscribeObjectClassAttributes(objectClass(in), attributes(in));
        } else {
          rti.unsubscribeObjectClass(objectClass(in));
        }
      }
      case "HLAsubscribeInteractionClass" -> {
        if (isActive(in)) {
          rti.subscribeInteractionClass(interactionClass(in));
        } else {
          rti.subscribeInteractionClassPassively(interactionClass(in));
        }
      }
      case "HLAunsubscribeInteractionClass" ->
          rti.unsubscribeInteractionClass(interactionClass(in));
      case "HLAdeleteObjectInstance" -> delete(rti, in);
      case "HLAlocalDeleteObjectInstance" -> rti.localDeleteObjectInstance(object(in));
      case "HLArequestAttributeTransportationTypeChange" ->
          rti.requestAttributeTransportationTypeChange(
              object(in), attributes(in), transportation(in));
      case "HLArequestInteractionTransportationTypeChange" ->
          rti.requestInteractionTransportationTypeChange(interactionClass(in), transportation(in));
      case "HLAunconditionalAttributeOwnershipDivestiture" ->
          rti.unconditionalAttributeOwnershipDivestiture(object(in), attributes(in));
      case "HLAenableTimeRegulation" -> rti.enableTimeRegulation(lookahead(in));
      case "HLAdisableTimeRegulation" -> rti.disableTimeRegulation();
      case "HLAenableTimeConstrained" -> rti.enableTimeConstrained();
      case "HLAdisableTimeConstrained" -> rti.disableTimeConstrained();
      case "HLAtimeAdvanceRequest" -> rti.timeAdvanceRequest(time(in));
      case "HLAtimeAdvanceRequestAvailable" -> rti.timeAdvanceRequestAvailable(time(in));
      case "HLAnextMessageRequest" -> rti.nextMessageRequest(time(in));
      case "HLAnextMessageRequestAvailable" -> rti.nextMessageRequestAvailable(time(in));
      case "HLAflushQueueRequest" -> rti.flushQueueRequest(time(in));
      case "HLAenableAsynchronousDelivery" -> rti.enableAsynchronousDelivery();
      case "HLAdisableAsynchronousDelivery" -> rti.disableAsynchronousDelivery();
      case "HLAmodifyLookahead" -> rti.modifyLookahead(lookahead(in));
      case "HLAchangeAttributeOrderType" ->
          rti.changeAttributeOrderType(object(in), attributes(in), order(in));
      case "HLAchangeInteractionOrderType" ->
          rti.changeInteractionOrderType(interactionClass(in), order(in));
      default -> {}
    }
  }

  private void delete(RTIambassador rti, MomParameters in) throws Malformed, RTIexception {
    byte[] tag = in.has("HLAtag") ? in.opaque("HLAtag") : new byte[0];
    if (in.has("HLAtimeStamp") && !Arrays.equals(in.bytes("HLAtimeStamp"), UNDEFINED_TIME)) {
      rti.deleteObjectInstance(object(in), tag, time(in));
    } else {
      rti.deleteObjectInstance(object(in), tag);
    }
  }

  private static boolean isActive(MomParameters in) throws Malformed {
    return !in.has("HLAactive") || in.flag("HLAactive");
  }

  private static ObjectClassId objectClass(MomParameters in) throws Malformed {
    return new ObjectClassId(in.handle("HLAobjectClass", HandleKind.OBJECT_CLASS));
  }

  private static InteractionClassId interactionClass(MomParameters in) throws Malformed {
    return new InteractionClassId(in.handle("HLAinteractionClass", HandleKind.INTERACTION_CLASS));
  }

  private static ObjectInstanceId object(MomParameters in) throws Malformed {
    return new ObjectInstanceId(in.objectHandle("HLAobjectInstance"));
  }

  private static AttributeSet attributes(MomParameters in) throws Malformed {
    return Handles.attributes(
        in.handles("HLAattributeList", HandleKind.ATTRIBUTE).stream().mapToInt(handle -> handle));
  }

  private TransportationTypeHandle transportation(MomParameters in) throws Malformed, RTIexception {
    return lookups.transportationHandle(in.text("HLAtransportation"));
  }

  private static OrderType order(MomParameters in) throws Malformed {
    return in.flag("HLAsendOrder") ? OrderType.TIMESTAMP : OrderType.RECEIVE;
  }

  private LogicalTime<?, ?> time(MomParameters in) throws Malformed {
    return in.<LogicalTime<?, ?>>time(
        "HLAtimeStamp", subject.time().factory()::decodeTime, LogicalTime::encodedLength);
  }

  private LogicalTimeInterval<?> lookahead(MomParameters in) throws Malformed {
    return in.<LogicalTimeInterval<?>>time(
        "HLAlookahead",
        subject.time().factory()::decodeInterval,
        LogicalTimeInterval::encodedLength);
  }
}
