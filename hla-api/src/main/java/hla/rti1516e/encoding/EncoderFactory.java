package hla.rti1516e.encoding;

public interface EncoderFactory {
  HLAASCIIchar createHLAASCIIchar();

  HLAASCIIchar createHLAASCIIchar(byte p0);

  HLAASCIIstring createHLAASCIIstring();

  HLAASCIIstring createHLAASCIIstring(String p0);

  HLAboolean createHLAboolean();

  HLAboolean createHLAboolean(boolean p0);

  HLAbyte createHLAbyte();

  HLAbyte createHLAbyte(byte p0);

  <T extends DataElement> HLAfixedArray<T> createHLAfixedArray(DataElementFactory<T> p0, int p1);

  <T extends DataElement> HLAfixedArray<T> createHLAfixedArray(T... p0);

  HLAfixedRecord createHLAfixedRecord();

  HLAfloat32BE createHLAfloat32BE();

  HLAfloat32BE createHLAfloat32BE(float p0);

  HLAfloat32LE createHLAfloat32LE();

  HLAfloat32LE createHLAfloat32LE(float p0);

  HLAfloat64BE createHLAfloat64BE();

  HLAfloat64BE createHLAfloat64BE(double p0);

  HLAfloat64LE createHLAfloat64LE();

  HLAfloat64LE createHLAfloat64LE(double p0);

  HLAinteger16BE createHLAinteger16BE();

  HLAinteger16BE createHLAinteger16BE(short p0);

  HLAinteger16LE createHLAinteger16LE();

  HLAinteger16LE createHLAinteger16LE(short p0);

  HLAinteger32BE createHLAinteger32BE();

  HLAinteger32BE createHLAinteger32BE(int p0);

  HLAinteger32LE createHLAinteger32LE();

  HLAinteger32LE createHLAinteger32LE(int p0);

  HLAinteger64BE createHLAinteger64BE();

  HLAinteger64BE createHLAinteger64BE(long p0);

  HLAinteger64LE createHLAinteger64LE();

  HLAinteger64LE createHLAinteger64LE(long p0);

  HLAoctet createHLAoctet();

  HLAoctet createHLAoctet(byte p0);

  HLAoctetPairBE createHLAoctetPairBE();

  HLAoctetPairBE createHLAoctetPairBE(short p0);

  HLAoctetPairLE createHLAoctetPairLE();

  HLAoctetPairLE createHLAoctetPairLE(short p0);

  HLAopaqueData createHLAopaqueData();

  HLAopaqueData createHLAopaqueData(byte[] p0);

  HLAunicodeChar createHLAunicodeChar();

  HLAunicodeChar createHLAunicodeChar(short p0);

  HLAunicodeString createHLAunicodeString();

  HLAunicodeString createHLAunicodeString(String p0);

  <T extends DataElement> HLAvariableArray<T> createHLAvariableArray(
      DataElementFactory<T> p0, T... p1);

  <T extends DataElement> HLAvariantRecord<T> createHLAvariantRecord(T p0);
}
