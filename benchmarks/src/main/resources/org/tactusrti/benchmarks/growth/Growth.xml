<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Growth</name>
    <type>FOM</type>
    <description>Objects on a line, and events, for jobs in bulk.</description>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Unit</name>
        <attribute>
          <name>Position</name>
          <dataType>HLAopaqueData</dataType>
          <dimensions><dimension>X</dimension></dimensions>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
        </attribute>
      </objectClass>
      <objectClass>
        <name>Weather</name>
        <attribute>
          <name>Wind</name>
          <dataType>HLAopaqueData</dataType>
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
        <name>Event</name>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dimensions>
    <dimension><name>X</name><upperBound>1000000000</upperBound><value>Excluded</value></dimension>
  </dimensions>
  <switches>
    <autoProvide isEnabled="false"/>
    <attributeScopeAdvisory isEnabled="false"/>
    <attributeRelevanceAdvisory isEnabled="false"/>
  </switches>
</objectModel>
