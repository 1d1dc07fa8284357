package hla.rti1516e.encoding;

/** One big-endian UTF-16 code unit. */
public interface HLAunicodeChar extends DataElement {
  short getValue();

  void setValue(short value);
}
