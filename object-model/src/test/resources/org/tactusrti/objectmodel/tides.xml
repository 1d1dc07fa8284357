<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification><name>Tides</name></modelIdentification>
  <objects><objectClass><name>HLAobjectRoot</name>
    <objectClass><name>Gauge</name><sharing>Publish</sharing><attribute><name>Level</name><dataType>Reading</dataType><updateType>Conditional</updateType><updateCondition>On change</updateCondition><ownership>NoTransfer</ownership><sharing>Publish</sharing><transportation>HLAreliable</transportation><order>Receive</order></attribute></objectClass>
  </objectClass></objects>
  <interactions><interactionClass><name>HLAinteractionRoot</name>
    <interactionClass><name>Turn</name><sharing>Subscribe</sharing><transportation>HLAreliable</transportation><order>Receive</order><parameter><name>What</name><dataType>Event</dataType></parameter></interactionClass>
  </interactionClass></interactions>
  <dimensions>
    <dimension><name>Coast</name><dataType>Metres</dataType><upperBound>9</upperBound><normalization>linear</normalization><value>Excluded</value></dimension>
  </dimensions>
  <time>
    <timeStamp><dataType>HLAfloat64Time</dataType></timeStamp>
    <lookahead><dataType>HLAfloat64Time</dataType></lookahead>
  </time>
  <tags>
    <sendReceiveTag><dataType>HLAASCIIstring</dataType></sendReceiveTag>
    <requestUpdateTag><dataType>Tide</dataType></requestUpdateTag>
  </tags>
  <synchronizations>
    <synchronizationPoint><label>Slack</label><dataType>Tide</dataType><capability>RegisterAchieve</capability></synchronizationPoint>
  </synchronizations>
  <switches/>
  <dataTypes><basicDataRepresentations>
    <basicData><name>Word</name><size>16</size><interpretation>Sixteen bits</interpretation><endian>Big</endian><encoding>Unsigned</encoding></basicData>
  </basicDataRepresentations><simpleDataTypes>
    <simpleData><name>Metres</name><representation>HLAfloat64BE</representation><units>m</units><resolution>0.01</resolution><accuracy>NA</accuracy></simpleData>
  </simpleDataTypes><enumeratedDataTypes>
    <enumeratedData><name>Tide</name><representation>Word</representation><enumerator><name>Ebb</name><value>1</value></enumerator><enumerator><name>Flood</name><value>2</value></enumerator></enumeratedData>
  </enumeratedDataTypes><arrayDataTypes>
    <arrayData><name>Log</name><dataType>Reading</dataType><cardinality>Dynamic</cardinality><encoding>HLAvariableArray</encoding></arrayData>
  </arrayDataTypes><fixedRecordDataTypes>
    <fixedRecordData><name>Reading</name><encoding>HLAfixedRecord</encoding><field><name>Height</name><dataType>Metres</dataType></field><field><name>State</name><dataType>Tide</dataType></field></fixedRecordData>
  </fixedRecordDataTypes><variantRecordDataTypes>
    <variantRecordData><name>Event</name><discriminant>Kind</discriminant><dataType>Tide</dataType><alternative><enumerator>Ebb</enumerator><name>Low</name><dataType>Metres</dataType></alternative><encoding>HLAvariantRecord</encoding></variantRecordData>
  </variantRecordDataTypes></dataTypes>
</objectModel>
