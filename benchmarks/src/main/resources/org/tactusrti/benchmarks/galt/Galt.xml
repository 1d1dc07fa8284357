<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Galt</name>
    <type>FOM</type>
    <description>The traffic of the GALT benchmark.</description>
  </modelIdentification>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>Load</name>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
        <parameter>
          <name>Sender</name>
          <dataType>Count</dataType>
          <semantics>The sender's number, from 0.</semantics>
        </parameter>
        <parameter>
          <name>Serial</name>
          <dataType>Count</dataType>
          <semantics>How many the sender has sent before this one.</semantics>
        </parameter>
      </interactionClass>
      <interactionClass>
        <name>Stop</name>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
        <semantics>The step that reaches this timestamp is the last.</semantics>
      </interactionClass>
    </interactionClass>
  </interactions>
  <switches>
    <autoProvide isEnabled="false"/>
  </switches>
  <dataTypes>
    <simpleDataTypes>
      <simpleData>
        <name>Count</name>
        <representation>HLAinteger32BE</representation>
      </simpleData>
    </simpleDataTypes>
  </dataTypes>
</objectModel>
