package hla.rti1516e.encoding;

/** A 64-bit IEEE 754 number, little-endian. */
public interface HLAfloat64LE extends DataElement {
  double getValue();

  void setValue(double value);
}
