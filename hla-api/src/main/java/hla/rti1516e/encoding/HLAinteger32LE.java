package hla.rti1516e.encoding;

/** A signed 32-bit integer, little-endian. */
public interface HLAinteger32LE extends DataElement {
  int getValue();

  void setValue(int value);
}
