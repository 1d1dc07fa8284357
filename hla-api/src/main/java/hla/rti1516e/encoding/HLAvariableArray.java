package hla.rti1516e.encoding;

import java.util.Iterator;

/** Elements of one type after a 32-bit count. */
public interface HLAvariableArray<T extends DataElement> extends DataElement, Iterable<T> {
  void addElement(T element);

  T get(int index);

  @Override
  Iterator<T> iterator();

  /** Drops elements from the end, or adds ones from the array's factory. */
  void resize(int size);

  int size();
}
