package hla.rti1516e.encoding;

import java.util.Iterator;

/** Uninterpreted bytes after a 32-bit count. */
public interface HLAopaqueData extends DataElement, Iterable<Byte> {
  byte[] getValue();

  void setValue(byte[] value);

  byte get(int index);

  @Override
  Iterator<Byte> iterator();

  int size();
}
