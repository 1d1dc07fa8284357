package org.tactusrti.examples.e01approach;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import java.util.SplittableRandom;

/** A time-stepped federate. It flies to the holding point, and on to the runway once cleared. */
public final class Aircraft extends ApproachFederate {
  private static final double STEP_SECONDS = 60;
  private static final int HOLDING_POINT_METRES = 6_000;

  private final String callsign;
  private final SplittableRandom random;
  private boolean cleared;
  private boolean nameReserved;

  private Aircraft(String callsign, long seed) throws RTIexception {
    super(callsign);
    this.callsign = callsign;
    this.random = new SplittableRandom(31 * seed + callsign.hashCode());
  }

  /** The arguments are a callsign and a seed. */
  public static void main(String[] args) throws RTIexception {
    if (args.length != 2) {
      throw new IllegalArgumentException("usage: Aircraft CALLSIGN SEED");
    }
    new Aircraft(args[0], Long.parseLong(args[1])).run();
  }

  private void run() throws RTIexception {
    rti.publishObjectClassAttributes(fom.aircraft, fom.aircraftAttributes);
    rti.publishInteractionClass(fom.runwayVacated);
    rti.subscribeInteractionClass(fom.hold);
    rti.subscribeInteractionClass(fom.clearedToLand);
    // Each step works out where the next one starts, so a whole step is the lookahead.
    enableTime(STEP_SECONDS);
    // Registering comes last, since the tower takes it to mean that this federate is ready.
    rti.reserveObjectInstanceName(callsign);
    await(() -> nameReserved);
    ObjectInstanceHandle self = rti.registerObjectInstance(fom.aircraft, callsign);
    awaitStart();

    int metres = random.nextInt(17_000, 22_000);
    while (metres > 0) {
      int flown = random.nextInt(4_000, 5_000);
      metres = Math.max(metres - flown, cleared ? 0 : HOLDING_POINT_METRES);
      report(self, metres, now() + STEP_SECONDS);
      advanceTo(now() + STEP_SECONDS);
    }
    print(now(), "landing", "touches down");

    double offRunway = now() + STEP_SECONDS + random.nextInt(30);
    call(fom.runwayVacated, callsign, offRunway);
    advanceTo(offRunway);
    leave();
  }

  private void report(ObjectInstanceHandle self, int metres, double when) throws RTIexception {
    AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
    values.put(fom.distance, encoders.createHLAinteger32BE(metres).toByteArray());
    rti.updateAttributeValues(self, values, NO_TAG, time(when));
  }

  @Override
  public void objectInstanceNameReservationSucceeded(String name) {
    nameReserved = true;
  }

  @Override
  @SuppressWarnings("rawtypes")
  public void receiveInteraction(
      InteractionClassHandle call,
      ParameterHandleValueMap parameters,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transportation,
      LogicalTime time,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReceiveInfo info)
      throws FederateInternalError {
    if (!callsignIn(parameters).equals(callsign)) {
      return;
    }
    cleared = call.equals(fom.clearedToLand);
    if (cleared) {
      print(seconds(time), "clearance", "hears \"cleared to land\"");
    } else {
      print(seconds(time), "hold", "hears \"hold, the runway is taken\"");
    }
  }
}
