package hla.rti1516e.encoding;

import java.util.Iterator;

public interface HLAopaqueData extends DataElement, Iterable<Byte> {
  byte get(int p0);

  byte[] getValue();

  Iterator<Byte> iterator();

  void setValue(byte[] p0);

  int size();
}
