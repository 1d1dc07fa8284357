package hla.rti1516e.encoding;

public interface HLAinteger16LE extends DataElement {
  short getValue();

  void setValue(short p0);
}
