package hla.rti1516e.encoding;

/** A string as a 32-bit count and one byte a character. */
public interface HLAASCIIstring extends DataElement {
  String getValue();

  void setValue(String value);
}
