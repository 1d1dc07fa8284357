package hla.rti1516e.encoding;

/** A signed 16-bit integer, big-endian. */
public interface HLAinteger16BE extends DataElement {
  short getValue();

  void setValue(short value);
}
