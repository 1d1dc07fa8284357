package org.tactusrti.lrc.encoding;

import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.HLAfixedArray;
import java.util.List;

/** A sequence of elements of one type, with no count before them. */
final class FixedArray<T extends DataElement> extends Sequence<T> implements HLAfixedArray<T> {
  FixedArray(List<T> elements) {
    super("HLAfixedArray", elements);
  }
}
