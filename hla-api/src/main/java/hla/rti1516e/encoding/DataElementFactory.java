package hla.rti1516e.encoding;

/** Makes the elements of an array, when it is created, resized or decoded. */
public interface DataElementFactory<T extends DataElement> {
  T createElement(int index);
}
