package hla.rti1516e.encoding;

/** A truth value as a 32-bit big-endian 0 or 1. */
public interface HLAboolean extends DataElement {
  boolean getValue();

  void setValue(boolean value);
}
