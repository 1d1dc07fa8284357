package org.tactusrti.examples.e01approach;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.net.URL;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What the tower and the aircraft share: joining, starting together, advancing and leaving. */
@SuppressWarnings("rawtypes") // The standard's callbacks take the raw LogicalTime.
abstract class ApproachFederate extends NullFederateAmbassador {
  static final String START = "ReadyToRun";
  static final byte[] NO_TAG = {};
  private static final String FEDERATION = "Approach";

  final RTIambassador rti;
  final EncoderFactory encoders;
  final ApproachFom fom;
  private final HLAfloat64TimeFactory times;

  private double now;
  private boolean granted;
  private boolean announced;
  private boolean started;
  private @Nullable String fault;

  /** Joins the federation, creating it if this federate is the first. */
  ApproachFederate(String name) throws RTIexception {
    RtiFactory factory = RtiFactoryFactory.getRtiFactory();
    rti = factory.getRtiAmbassador();
    encoders = factory.getEncoderFactory();
    // Evoked callbacks come only inside evokeCallback, on this thread, so nothing needs a lock.
    rti.connect(this, CallbackModel.HLA_EVOKED);
    try {
      URL[] modules = {ApproachFederate.class.getResource("Approach.xml")};
      rti.createFederationExecution(FEDERATION, modules, HLAfloat64TimeFactory.NAME);
    } catch (FederationExecutionAlreadyExists e) {
      // Another federate was first, and any of them will do.
    }
    rti.joinFederationExecution(name, getClass().getSimpleName(), FEDERATION);
    times = (HLAfloat64TimeFactory) rti.getTimeFactory();
    fom = new ApproachFom(rti);
  }

  /**
   * Becomes constrained and regulating.
   *
   * @param lookahead a promise to stamp every message at least this many seconds ahead
   */
  final void enableTime(double lookahead) throws RTIexception {
    rti.enableTimeConstrained();
    awaitGrant();
    rti.enableTimeRegulation(times.makeInterval(lookahead));
    awaitGrant();
  }

  /** Returns once every federate has reached the synchronization point. */
  final void awaitStart() throws RTIexception {
    await(() -> announced);
    rti.synchronizationPointAchieved(START);
    await(() -> started);
    print(now, "start", "passes " + START);
  }

  /** Advances to exactly {@code limit}, receiving every message up to it. */
  final void advanceTo(double limit) throws RTIexception {
    rti.timeAdvanceRequest(time(limit));
    awaitGrant();
    print(now, "grant", "granted " + now + " after TAR(" + limit + ")");
  }

  /** Advances to the time of the next message, or to {@code limit} if none comes before it. */
  final void advanceToNextMessage(double limit) throws RTIexception {
    rti.nextMessageRequest(time(limit));
    awaitGrant();
    print(now, "grant", "granted " + now + " after NMR(" + limit + ")");
  }

  /** Sends a radio call to or from an aircraft, to be heard at the given time. */
  final void call(InteractionClassHandle call, String callsign, double when) throws RTIexception {
    ParameterHandleValueMap parameters = rti.getParameterHandleValueMapFactory().create(1);
    parameters.put(fom.callsign, encoders.createHLAunicodeString(callsign).toByteArray());
    rti.sendInteraction(call, parameters, NO_TAG, time(when));
  }

  /** The aircraft that a radio call is to or from. */
  final String callsignIn(ParameterHandleValueMap parameters) throws FederateInternalError {
    return decode(encoders.createHLAunicodeString(), parameters.get(fom.callsign)).getValue();
  }

  static <E extends DataElement> E decode(E element, byte @Nullable [] bytes)
      throws FederateInternalError {
    if (bytes == null) {
      throw new FederateInternalError("a message lacks a value that Approach.xml gives it");
    }
    try {
      element.decode(bytes);
      return element;
    } catch (DecoderException e) {
      throw new FederateInternalError("a value does not match its datatype in Approach.xml", e);
    }
  }

  final void leave() throws RTIexception {
    rti.resignFederationExecution(ResignAction.DELETE_OBJECTS);
    try {
      rti.destroyFederationExecution(FEDERATION);
    } catch (FederatesCurrentlyJoined | FederationExecutionDoesNotExist e) {
      // Every federate tries, so the last to leave succeeds.
    }
    rti.disconnect();
  }

  final void await(BooleanSupplier condition) throws RTIexception {
    while (!condition.getAsBoolean()) {
      if (fault != null) {
        throw new NotConnected(fault);
      }
      rti.evokeCallback(1);
    }
  }

  private void awaitGrant() throws RTIexception {
    await(() -> granted);
    granted = false;
  }

  final double now() {
    return now;
  }

  final HLAfloat64Time time(double seconds) {
    return times.makeTime(seconds);
  }

  static double seconds(LogicalTime time) {
    return ((HLAfloat64Time) time).getValue();
  }

  /** One line of this federate's account, which {@code tactus demo} merges with the others'. */
  static void print(double time, String kind, String text) {
    System.out.println(time + "\t" + kind + "\t" + text);
  }

  @Override
  public final void timeConstrainedEnabled(LogicalTime time) {
    timeAdvanceGrant(time);
  }

  @Override
  public final void timeRegulationEnabled(LogicalTime time) {
    timeAdvanceGrant(time);
  }

  @Override
  public final void timeAdvanceGrant(LogicalTime time) {
    now = seconds(time);
    granted = true;
  }

  @Override
  public final void announceSynchronizationPoint(String label, byte[] tag) {
    announced |= label.equals(START);
  }

  @Override
  public final void federationSynchronized(String label, FederateHandleSet failed) {
    started |= label.equals(START);
  }

  @Override
  public final void connectionLost(String reason) {
    fault = reason;
  }
}
