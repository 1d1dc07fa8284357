package hla.rti1516e.encoding;

public interface DataElementFactory<T extends DataElement> {
  T createElement(int p0);
}
