package hla.rti1516e.encoding;

/** An ASCII character in one byte. */
public interface HLAASCIIchar extends DataElement {
  byte getValue();

  void setValue(byte value);
}
