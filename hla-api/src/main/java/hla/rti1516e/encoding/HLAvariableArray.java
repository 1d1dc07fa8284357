package hla.rti1516e.encoding;

import java.util.Iterator;

public interface HLAvariableArray<T extends DataElement> extends DataElement, Iterable<T> {
  void addElement(T p0);

  T get(int p0);

  Iterator<T> iterator();

  void resize(int p0);

  int size();
}
