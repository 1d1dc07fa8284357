<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Tactus DEVS</name>
    <type>FOM</type>
    <version>1</version>
    <modificationDate>2026-12-21</modificationDate>
    <securityClassification>Unclassified</securityClassification>
    <description>The DEVS simulation protocol between federates. A message's time is its timestamp.</description>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Presence</name>
        <sharing>PublishSubscribe</sharing>
        <semantics>Named after a federate, from when that is ready until it leaves.</semantics>
        <attribute>
          <name>Ready</name>
          <dataType>HLAboolean</dataType>
          <updateType>NA</updateType>
          <ownership>NoTransfer</ownership>
          <sharing>PublishSubscribe</sharing>
          <transportation>HLAreliable</transportation>
          <order>Receive</order>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>STAR</name>
        <sharing>Neither</sharing>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
        <semantics>A model's time has come. Between federates, the time advance grant says this.</semantics>
        <parameter><name>src</name><dataType>HLAunicodeString</dataType></parameter>
        <parameter><name>dest</name><dataType>HLAunicodeString</dataType></parameter>
      </interactionClass>
      <interactionClass>
        <name>X</name>
        <sharing>Neither</sharing>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
        <semantics>An input. The receiver of a Y makes these itself, by following the couplings.</semantics>
        <parameter><name>src</name><dataType>HLAunicodeString</dataType></parameter>
        <parameter><name>dest</name><dataType>HLAunicodeString</dataType></parameter>
        <parameter><name>port</name><dataType>HLAunicodeString</dataType></parameter>
        <parameter><name>value</name><dataType>HLAopaqueData</dataType></parameter>
      </interactionClass>
      <interactionClass>
        <name>Y</name>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
        <semantics>An output of model src, for federate dest. Each federate has a subclass to subscribe to.</semantics>
        <parameter><name>src</name><dataType>HLAunicodeString</dataType></parameter>
        <parameter><name>dest</name><dataType>HLAunicodeString</dataType></parameter>
        <parameter><name>port</name><dataType>HLAunicodeString</dataType></parameter>
        <parameter><name>value</name><dataType>HLAopaqueData</dataType></parameter>
      </interactionClass>
      <interactionClass>
        <name>DONE</name>
        <sharing>Neither</sharing>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
        <semantics>A model's next event time. Between federates, the next message request says this.</semantics>
        <parameter><name>src</name><dataType>HLAunicodeString</dataType></parameter>
        <parameter><name>dest</name><dataType>HLAunicodeString</dataType></parameter>
        <parameter><name>tN</name><dataType>HLAfloat64BE</dataType></parameter>
      </interactionClass>
      <interactionClass>
        <name>Report</name>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation>
        <order>Receive</order>
        <semantics>To EOS: a federate's time, message counts and trace.</semantics>
        <parameter><name>content</name><dataType>HLAopaqueData</dataType></parameter>
      </interactionClass>
      <interactionClass>
        <name>End</name>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation>
        <order>Receive</order>
        <semantics>From EOS: the run has ended, at this time.</semantics>
        <parameter><name>content</name><dataType>HLAopaqueData</dataType></parameter>
      </interactionClass>
      <interactionClass>
        <name>Results</name>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation>
        <order>Receive</order>
        <semantics>To EOS, after the end: what a federate's models reported.</semantics>
        <parameter><name>content</name><dataType>HLAopaqueData</dataType></parameter>
      </interactionClass>
      <interactionClass>
        <name>Abort</name>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation>
        <order>Receive</order>
        <semantics>To all: the run has failed, for this reason.</semantics>
        <parameter><name>content</name><dataType>HLAopaqueData</dataType></parameter>
      </interactionClass>
    </interactionClass>
  </interactions>
</objectModel>
