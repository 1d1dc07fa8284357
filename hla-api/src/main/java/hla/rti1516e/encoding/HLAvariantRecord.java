package hla.rti1516e.encoding;

public interface HLAvariantRecord<T extends DataElement> extends DataElement {
  T getDiscriminant();

  DataElement getValue();

  void setDiscriminant(T p0);

  void setVariant(T p0, DataElement p1);
}
