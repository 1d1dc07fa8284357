package hla.rti1516e.encoding;

/** A signed 16-bit integer, little-endian. */
public interface HLAinteger16LE extends DataElement {
  short getValue();

  void setValue(short value);
}
