package org.tactusrti.devsfederate;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.SynchronizationPointFailureReason;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.encoding.DecoderException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devsfederate.session.SessionCallbacks;
import org.tactusrti.devsfederate.time.SuperdenseTime;

/** The federate ambassador of a {@link Participant}: passes on messages, and notes who is there. */
@SuppressWarnings("rawtypes") // The standard's callbacks take raw times.
final class RunCallbacks extends SessionCallbacks {
  /** The other federates that are ready, by their presence objects. */
  final Map<ObjectInstanceHandle, String> present = new LinkedHashMap<>();

  final List<String> departed = new ArrayList<>();

  /** Whether EOS has shown that the run has started. */
  boolean underWay;

  /** Takes the interactions that come in receive order. */
  @Nullable ControlChannel control;

  /** Takes the timestamped interactions, once a federate's models run. */
  @Nullable RemoteCouplings couplings;

  /** The first thing that went wrong in a callback. An RTI need not pass on what one throws. */
  @Nullable RunFailed failure;

  void fail(RunFailed reason) {
    if (failure == null) {
      failure = reason;
    }
  }

  private void failToReceive(Exception cause) {
    fail(new RunFailed("cannot take in a message: " + cause.getMessage(), cause));
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      SupplementalReceiveInfo info) {
    try {
      requireNonNull(control).receive(type, values);
    } catch (IOException | RuntimeException e) {
      failToReceive(e);
    }
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle retraction,
      SupplementalReceiveInfo info) {
    try {
      requireNonNull(couplings, "this federate runs no model")
          .receive(type, values, (SuperdenseTime) time, retraction);
    } catch (DecoderException | RuntimeException e) {
      failToReceive(e);
    }
  }

  @Override
  public void requestRetraction(MessageRetractionHandle handle) {
    try {
      requireNonNull(couplings, "this federate runs no model").retracted(handle);
    } catch (RuntimeException e) {
      failToReceive(e);
    }
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle object, ObjectClassHandle type, String name) {
    if (name.equals(StartProtocol.UNDER_WAY)) {
      underWay = true;
    } else {
      present.put(object, StartProtocol.federateOf(name));
    }
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle object, byte[] tag, OrderType sent, SupplementalRemoveInfo info) {
    if (present.containsKey(object)) {
      departed.add(present.remove(object));
    }
  }

  @Override
  public void synchronizationPointRegistrationFailed(
      String label, SynchronizationPointFailureReason reason) {
    fail(new RunFailed("cannot register the synchronization point " + label + ": " + reason));
  }
}
