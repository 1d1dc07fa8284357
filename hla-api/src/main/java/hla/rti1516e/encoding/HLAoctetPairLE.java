package hla.rti1516e.encoding;

public interface HLAoctetPairLE extends DataElement {
  short getValue();

  void setValue(short p0);
}
