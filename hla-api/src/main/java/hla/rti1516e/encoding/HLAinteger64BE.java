package hla.rti1516e.encoding;

/** A signed 64-bit integer, big-endian. */
public interface HLAinteger64BE extends DataElement {
  long getValue();

  void setValue(long value);
}
