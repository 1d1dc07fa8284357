package hla.rti1516e.encoding;

/** Sixteen bits, little-endian. */
public interface HLAoctetPairLE extends DataElement {
  short getValue();

  void setValue(short value);
}
