<?xml version="1.0" encoding="UTF-8"?>
<!-- The object model of ObjectSimulation. Its checker has the same facts in check/Sea.java. -->
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification><name>Sea</name></modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Craft</name>
        <attribute>
          <name>Position</name>
          <dimensions><dimension>X</dimension><dimension>Y</dimension><dimension>Z</dimension></dimensions>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
        </attribute>
        <attribute>
          <name>Wake</name>
          <dimensions><dimension>X</dimension><dimension>Y</dimension></dimensions>
          <transportation>HLAbestEffort</transportation>
          <order>TimeStamp</order>
        </attribute>
        <attribute>
          <name>Flag</name>
          <transportation>HLAreliable</transportation>
          <order>Receive</order>
        </attribute>
        <objectClass>
          <name>Diver</name>
          <attribute>
            <name>Depth</name>
            <dimensions><dimension>X</dimension><dimension>Z</dimension></dimensions>
            <transportation>HLAreliable</transportation>
            <order>TimeStamp</order>
          </attribute>
        </objectClass>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>Signal</name>
        <dimensions><dimension>X</dimension><dimension>Y</dimension></dimensions>
        <transportation>HLAreliable</transportation>
        <order>Receive</order>
        <interactionClass>
          <name>Ping</name>
          <dimensions><dimension>X</dimension><dimension>Y</dimension><dimension>Z</dimension></dimensions>
          <transportation>HLAreliable</transportation>
          <order>Receive</order>
        </interactionClass>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dimensions>
    <dimension><name>X</name><upperBound>64</upperBound><value>Excluded</value></dimension>
    <dimension><name>Y</name><upperBound>64</upperBound><value>Excluded</value></dimension>
    <dimension><name>Z</name><upperBound>64</upperBound><value>[8..24)</value></dimension>
  </dimensions>
  <switches>
    <autoProvide isEnabled="false"/>
    <attributeScopeAdvisory isEnabled="true"/>
    <attributeRelevanceAdvisory isEnabled="true"/>
    <objectClassRelevanceAdvisory isEnabled="true"/>
    <interactionRelevanceAdvisory isEnabled="true"/>
    <automaticResignAction resignAction="CancelThenDeleteThenDivest"/>
  </switches>
</objectModel>
