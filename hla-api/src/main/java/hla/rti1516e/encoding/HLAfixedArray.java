package hla.rti1516e.encoding;

import java.util.Iterator;

public interface HLAfixedArray<T extends DataElement> extends DataElement, Iterable<T> {
  T get(int p0);

  Iterator<T> iterator();

  int size();
}
