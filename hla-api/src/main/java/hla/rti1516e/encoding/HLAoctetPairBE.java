package hla.rti1516e.encoding;

/** Sixteen bits, big-endian. */
public interface HLAoctetPairBE extends DataElement {
  short getValue();

  void setValue(short value);
}
