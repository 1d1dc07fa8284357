package hla.rti1516e.encoding;

public interface HLAboolean extends DataElement {
  boolean getValue();

  void setValue(boolean p0);
}
