package org.tactusrti.lrc.encoding;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.HLAfixedRecord;
import java.util.List;

/** A sequence of fields of any types. */
final class FixedRecord extends Sequence<DataElement> implements HLAfixedRecord {
  FixedRecord() {
    super("HLAfixedRecord", List.of());
  }

  @Override
  public void add(DataElement field) {
    parts.add(requireNonNull(field, "field"));
  }
}
