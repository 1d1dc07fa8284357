package hla.rti1516e.encoding;

public interface HLAASCIIchar extends DataElement {
  byte getValue();

  void setValue(byte p0);
}
