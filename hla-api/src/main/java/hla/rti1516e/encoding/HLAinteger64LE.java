package hla.rti1516e.encoding;

/** A signed 64-bit integer, little-endian. */
public interface HLAinteger64LE extends DataElement {
  long getValue();

  void setValue(long value);
}
