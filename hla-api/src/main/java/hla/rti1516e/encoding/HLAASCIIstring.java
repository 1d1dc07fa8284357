package hla.rti1516e.encoding;

public interface HLAASCIIstring extends DataElement {
  String getValue();

  void setValue(String p0);
}
