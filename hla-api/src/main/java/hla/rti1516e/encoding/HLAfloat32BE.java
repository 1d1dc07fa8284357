package hla.rti1516e.encoding;

/** A 32-bit IEEE 754 number, big-endian. */
public interface HLAfloat32BE extends DataElement {
  float getValue();

  void setValue(float value);
}
