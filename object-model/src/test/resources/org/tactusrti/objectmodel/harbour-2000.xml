<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE objectModel SYSTEM "absent.dtd">
<objectModel DTDversion="1516.2" name="Harbour" type="FOM">
  <objects>
    <objectClass name="HLAobjectRoot" sharing="Neither">
      <attribute name="HLAprivilegeToDeleteObject" dataType="NA" dimensions="NA" transportation="HLAbestEffort" order="Receive"/>
      <objectClass name="HLAmanager" sharing="Neither">
        <objectClass name="HLAretired" sharing="Neither"/>
      </objectClass>
      <objectClass name="Vessel" sharing="PublishSubscribe">
        <attribute name="Position" dataType="Metres" dimensions="Basin Berth" transportation="HLAbestEffort" order="Receive"/>
        <objectClass name="Fähre" sharing="PublishSubscribe">
          <attribute name="Manœuvre" dataType="HLAunicodeString" dimensions="NA" transportation="HLAreliable" order="TimeStamp"/>
        </objectClass>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass name="HLAinteractionRoot" dimensions="NA" transportation="HLAreliable" order="Receive">
      <interactionClass name="Signal" dimensions="NA" transportation="HLAreliable" order="TimeStamp">
        <parameter name="Sender" dataType="HLAunicodeString"/>
        <interactionClass name="Horn" dimensions="Basin Berth" transportation="HLAbestEffort" order="Receive">
          <parameter name="Blasts" dataType="HLAinteger32BE"/>
        </interactionClass>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dimensions>
    <dimension name="Basin" upperBound="4"/>
    <dimension name="Berth" upperBound="120"/>
  </dimensions>
  <switches autoProvide="Enabled" serviceReporting="Disabled"/>
  <dataTypes>
    <simpleDataTypes>
      <simpleData representation="HLAfloat64BE" name="Metres"/>
    </simpleDataTypes>
  </dataTypes>
</objectModel>
