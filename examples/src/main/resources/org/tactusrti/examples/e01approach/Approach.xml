<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Approach</name>
    <type>FOM</type>
    <description>Aircraft that approach one runway, and their radio calls. Time is in seconds.</description>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Aircraft</name>
        <sharing>PublishSubscribe</sharing>
        <semantics>An instance is named by its callsign.</semantics>
        <attribute>
          <name>Distance</name>
          <dataType>Metres</dataType>
          <updateType>Periodic</updateType>
          <updateCondition>Once a minute</updateCondition>
          <ownership>NoTransfer</ownership>
          <sharing>PublishSubscribe</sharing>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>What is left to fly to the runway.</semantics>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>RadioCall</name>
        <sharing>Neither</sharing>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
        <parameter>
          <name>Callsign</name>
          <dataType>HLAunicodeString</dataType>
          <semantics>The aircraft that calls or is called.</semantics>
        </parameter>
        <interactionClass>
          <name>Hold</name>
          <sharing>PublishSubscribe</sharing>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>From the tower: come no nearer than the holding point.</semantics>
        </interactionClass>
        <interactionClass>
          <name>ClearedToLand</name>
          <sharing>PublishSubscribe</sharing>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>From the tower: the runway is this aircraft's.</semantics>
        </interactionClass>
        <interactionClass>
          <name>RunwayVacated</name>
          <sharing>PublishSubscribe</sharing>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
          <semantics>From an aircraft: the runway is free again.</semantics>
        </interactionClass>
      </interactionClass>
    </interactionClass>
  </interactions>
  <switches>
    <autoProvide isEnabled="false"/>
    <automaticResignAction resignAction="CancelThenDeleteThenDivest"/>
  </switches>
  <dataTypes>
    <simpleDataTypes>
      <simpleData>
        <name>Metres</name>
        <representation>HLAinteger32BE</representation>
        <units>m</units>
        <resolution>1</resolution>
      </simpleData>
    </simpleDataTypes>
  </dataTypes>
</objectModel>
