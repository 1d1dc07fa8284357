package hla.rti1516e.encoding;

public interface HLAunicodeString extends DataElement {
  String getValue();

  void setValue(String p0);
}
