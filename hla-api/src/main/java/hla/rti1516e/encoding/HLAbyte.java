package hla.rti1516e.encoding;

/** One uninterpreted byte. */
public interface HLAbyte extends DataElement {
  byte getValue();

  void setValue(byte value);
}
