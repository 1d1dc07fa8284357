package hla.rti1516e.encoding;

public interface HLAinteger32BE extends DataElement {
  int getValue();

  void setValue(int p0);
}
