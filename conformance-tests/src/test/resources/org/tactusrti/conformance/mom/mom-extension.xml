<?xml version="1.0" encoding="UTF-8"?>
<!-- A module that adds a class of its own, and a subclass of a management request. -->
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>Mood</name>
        <transportation>HLAreliable</transportation>
        <order>Receive</order>
      </interactionClass>
      <interactionClass>
        <name>HLAmanager</name>
        <interactionClass>
          <name>HLAfederate</name>
          <interactionClass>
            <name>HLArequest</name>
            <interactionClass>
              <name>HLArequestObjectInstancesUpdated</name>
              <interactionClass>
                <name>Polite</name>
                <transportation>HLAreliable</transportation>
                <order>Receive</order>
                <parameter>
                  <name>Please</name>
                  <dataType>HLAunicodeString</dataType>
                </parameter>
              </interactionClass>
            </interactionClass>
          </interactionClass>
        </interactionClass>
      </interactionClass>
    </interactionClass>
  </interactions>
</objectModel>
