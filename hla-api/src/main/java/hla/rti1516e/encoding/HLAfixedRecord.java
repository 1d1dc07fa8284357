package hla.rti1516e.encoding;

import java.util.Iterator;

/** Fields in a set order, each padded to its own boundary. */
public interface HLAfixedRecord extends DataElement, Iterable<DataElement> {
  void add(DataElement field);

  DataElement get(int index);

  @Override
  Iterator<DataElement> iterator();

  int size();
}
