package hla.rti1516e.encoding;

public interface HLAunicodeChar extends DataElement {
  short getValue();

  void setValue(short p0);
}
