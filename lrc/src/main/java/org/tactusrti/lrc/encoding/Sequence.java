package org.tactusrti.lrc.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Parts one after another, each on its own boundary. Decoding fills in the parts that it holds. */
abstract class Sequence<T extends DataElement> extends AlignedElement implements Iterable<T> {
  final List<T> parts;

  Sequence(String name, List<T> parts) {
    super(name);
    this.parts = new ArrayList<>(parts);
  }

  public final int size() {
    return parts.size();
  }

  public final T get(int index) {
    return parts.get(index);
  }

  @Override
  public final Iterator<T> iterator() {
    return Collections.unmodifiableList(parts).iterator();
  }

  @Override
  public int getOctetBoundary() {
    return Padding.widestBoundary(parts);
  }

  @Override
  public int getEncodedLength() {
    return Padding.endOf(parts, 0);
  }

  @Override
  void write(ByteWrapper bytes) {
    Padding.writeParts(parts, bytes);
  }

  @Override
  void read(ByteWrapper bytes) throws DecoderException {
    for (int i = 0; i < parts.size(); i++) {
      readPart(parts.get(i), i, bytes);
    }
  }

  @Override
  public final String toString() {
    return parts.toString();
  }
}
