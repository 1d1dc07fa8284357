package hla.rti1516e.encoding;

public interface HLAinteger64LE extends DataElement {
  long getValue();

  void setValue(long p0);
}
