package hla.rti1516e.encoding;

import java.util.Iterator;

public interface HLAfixedRecord extends DataElement, Iterable<DataElement> {
  void add(DataElement p0);

  DataElement get(int p0);

  Iterator<DataElement> iterator();

  int size();
}
