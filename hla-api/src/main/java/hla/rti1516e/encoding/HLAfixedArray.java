package hla.rti1516e.encoding;

import java.util.Iterator;

/** Elements of one type, whose number both sides know and so is not encoded. */
public interface HLAfixedArray<T extends DataElement> extends DataElement, Iterable<T> {
  T get(int index);

  @Override
  Iterator<T> iterator();

  int size();
}
