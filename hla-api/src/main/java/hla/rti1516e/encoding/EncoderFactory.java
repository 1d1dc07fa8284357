package hla.rti1516e.encoding;

/**
 * Makes an element for each of the standard's encodings. One made without a value starts as zero,
 * false or empty.
 */
public interface EncoderFactory {
  HLAASCIIchar createHLAASCIIchar();

  HLAASCIIchar createHLAASCIIchar(byte value);

  HLAASCIIstring createHLAASCIIstring();

  HLAASCIIstring createHLAASCIIstring(String value);

  HLAboolean createHLAboolean();

  HLAboolean createHLAboolean(boolean value);

  HLAbyte createHLAbyte();

  HLAbyte createHLAbyte(byte value);

  <T extends DataElement> HLAfixedArray<T> createHLAfixedArray(
      DataElementFactory<T> factory, int size);

  @SuppressWarnings("unchecked")
  <T extends DataElement> HLAfixedArray<T> createHLAfixedArray(T... elements);

  HLAfixedRecord createHLAfixedRecord();

  HLAfloat32BE createHLAfloat32BE();

  HLAfloat32BE createHLAfloat32BE(float value);

  HLAfloat32LE createHLAfloat32LE();

  HLAfloat32LE createHLAfloat32LE(float value);

  HLAfloat64BE createHLAfloat64BE();

  HLAfloat64BE createHLAfloat64BE(double value);

  HLAfloat64LE createHLAfloat64LE();

  HLAfloat64LE createHLAfloat64LE(double value);

  HLAinteger16BE createHLAinteger16BE();

  HLAinteger16BE createHLAinteger16BE(short value);

  HLAinteger16LE createHLAinteger16LE();

  HLAinteger16LE createHLAinteger16LE(short value);

  HLAinteger32BE createHLAinteger32BE();

  HLAinteger32BE createHLAinteger32BE(int value);

  HLAinteger32LE createHLAinteger32LE();

  HLAinteger32LE createHLAinteger32LE(int value);

  HLAinteger64BE createHLAinteger64BE();

  HLAinteger64BE createHLAinteger64BE(long value);

  HLAinteger64LE createHLAinteger64LE();

  HLAinteger64LE createHLAinteger64LE(long value);

  HLAoctet createHLAoctet();

  HLAoctet createHLAoctet(byte value);

  HLAoctetPairBE createHLAoctetPairBE();

  HLAoctetPairBE createHLAoctetPairBE(short value);

  HLAoctetPairLE createHLAoctetPairLE();

  HLAoctetPairLE createHLAoctetPairLE(short value);

  HLAopaqueData createHLAopaqueData();

  HLAopaqueData createHLAopaqueData(byte[] value);

  HLAunicodeChar createHLAunicodeChar();

  HLAunicodeChar createHLAunicodeChar(short value);

  HLAunicodeString createHLAunicodeString();

  HLAunicodeString createHLAunicodeString(String value);

  @SuppressWarnings("unchecked")
  <T extends DataElement> HLAvariableArray<T> createHLAvariableArray(
      DataElementFactory<T> factory, T... elements);

  <T extends DataElement> HLAvariantRecord<T> createHLAvariantRecord(T discriminant);
}
