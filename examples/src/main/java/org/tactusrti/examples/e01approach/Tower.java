package org.tactusrti.examples.e01approach;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An event-driven federate. It gives the runway to one aircraft at a time, the nearest first. */
public final class Tower extends ApproachFederate {
  private static final double REACTION_SECONDS = 5;
  private static final double WATCH_SECONDS = 3_600;
  private static final int ZONE_METRES = 13_000;

  private final Map<ObjectInstanceHandle, String> callsigns = new HashMap<>();

  /** The distance of each aircraft that is in the zone or on the runway, by callsign. */
  private final Map<String, Integer> inZone = new TreeMap<>();

  private final Set<String> holding = new HashSet<>();
  private @Nullable String hasRunway;
  private int landed;

  private Tower() throws RTIexception {
    super("TOWER");
  }

  /** The one argument is the number of aircraft to wait for. */
  public static void main(String[] args) throws RTIexception {
    if (args.length != 1) {
      throw new IllegalArgumentException("usage: Tower NUMBER_OF_AIRCRAFT");
    }
    int expected = Integer.parseInt(args[0]);
    new Tower().run(expected);
  }

  private void run(int expected) throws RTIexception {
    rti.subscribeObjectClassAttributes(fom.aircraft, fom.aircraftAttributes);
    rti.subscribeInteractionClass(fom.runwayVacated);
    rti.publishInteractionClass(fom.hold);
    rti.publishInteractionClass(fom.clearedToLand);
    enableTime(REACTION_SECONDS);
    await(() -> callsigns.size() >= expected);
    rti.registerFederationSynchronizationPoint(START, NO_TAG);
    awaitStart();

    while (landed < expected && now() < WATCH_SECONDS) {
      advanceToNextMessage(WATCH_SECONDS);
      // Only the grant says that every message of this instant is in, so the callbacks only record
      // what came.
      instruct();
    }
    leave();
  }

  private void instruct() throws RTIexception {
    List<String> nearestFirst = new ArrayList<>(inZone.keySet());
    nearestFirst.sort(Comparator.comparing(inZone::get));
    for (String callsign : nearestFirst) {
      if (hasRunway == null) {
        hasRunway = callsign;
        call(fom.clearedToLand, callsign, now() + REACTION_SECONDS);
      } else if (!hasRunway.equals(callsign) && holding.add(callsign)) {
        call(fom.hold, callsign, now() + REACTION_SECONDS);
      }
    }
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle aircraft, ObjectClassHandle objectClass, String name) {
    callsigns.put(aircraft, name);
  }

  @Override
  @SuppressWarnings("rawtypes")
  public void reflectAttributeValues(
      ObjectInstanceHandle aircraft,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transportation,
      LogicalTime time,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReflectInfo info)
      throws FederateInternalError {
    String callsign = callsigns.get(aircraft);
    int metres = decode(encoders.createHLAinteger32BE(), values.get(fom.distance)).getValue();
    print(seconds(time), "position", "sees " + callsign + " at " + metres + " m");
    if (metres <= ZONE_METRES) {
      inZone.put(callsign, metres);
    }
  }

  @Override
  @SuppressWarnings("rawtypes")
  public void receiveInteraction(
      InteractionClassHandle runwayVacated,
      ParameterHandleValueMap parameters,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transportation,
      LogicalTime time,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReceiveInfo info)
      throws FederateInternalError {
    String callsign = callsignIn(parameters);
    print(seconds(time), "vacated", "hears \"" + callsign + ", runway vacated\"");
    inZone.remove(callsign);
    hasRunway = null;
    landed++;
  }
}
