package org.tactusrti.examples.e01approach;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;

/** The handles of the names in {@code Approach.xml}, looked up once. */
final class ApproachFom {
  final ObjectClassHandle aircraft;
  final AttributeHandle distance;
  final AttributeHandleSet aircraftAttributes;

  final ParameterHandle callsign;
  final InteractionClassHandle hold;
  final InteractionClassHandle clearedToLand;
  final InteractionClassHandle runwayVacated;

  ApproachFom(RTIambassador rti) throws RTIexception {
    aircraft = rti.getObjectClassHandle("Aircraft");
    distance = rti.getAttributeHandle(aircraft, "Distance");
    aircraftAttributes = rti.getAttributeHandleSetFactory().create();
    aircraftAttributes.add(distance);

    callsign = rti.getParameterHandle(rti.getInteractionClassHandle("RadioCall"), "Callsign");
    hold = rti.getInteractionClassHandle("RadioCall.Hold");
    clearedToLand = rti.getInteractionClassHandle("RadioCall.ClearedToLand");
    runwayVacated = rti.getInteractionClassHandle("RadioCall.RunwayVacated");
  }
}
