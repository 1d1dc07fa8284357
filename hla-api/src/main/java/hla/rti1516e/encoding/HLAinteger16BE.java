package hla.rti1516e.encoding;

public interface HLAinteger16BE extends DataElement {
  short getValue();

  void setValue(short p0);
}
