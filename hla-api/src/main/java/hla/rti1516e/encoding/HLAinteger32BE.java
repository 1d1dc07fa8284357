package hla.rti1516e.encoding;

/** A signed 32-bit integer, big-endian. */
public interface HLAinteger32BE extends DataElement {
  int getValue();

  void setValue(int value);
}
