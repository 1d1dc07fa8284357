package hla.rti1516e.encoding;

/** A string as a 32-bit count and that many big-endian UTF-16 code units. */
public interface HLAunicodeString extends DataElement {
  String getValue();

  void setValue(String value);
}
