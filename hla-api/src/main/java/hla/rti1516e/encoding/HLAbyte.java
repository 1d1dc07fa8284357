package hla.rti1516e.encoding;

public interface HLAbyte extends DataElement {
  byte getValue();

  void setValue(byte p0);
}
