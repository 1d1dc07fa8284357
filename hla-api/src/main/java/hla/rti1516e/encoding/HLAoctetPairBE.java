package hla.rti1516e.encoding;

public interface HLAoctetPairBE extends DataElement {
  short getValue();

  void setValue(short p0);
}
