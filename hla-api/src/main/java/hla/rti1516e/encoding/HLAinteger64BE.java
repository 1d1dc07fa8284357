package hla.rti1516e.encoding;

public interface HLAinteger64BE extends DataElement {
  long getValue();

  void setValue(long p0);
}
