package hla.rti1516e.encoding;

/** Eight bits. */
public interface HLAoctet extends DataElement {
  byte getValue();

  void setValue(byte value);
}
