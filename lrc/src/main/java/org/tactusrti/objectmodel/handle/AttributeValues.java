package org.tactusrti.objectmodel.handle;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;

/** The encoded attributes of one update, in insertion order. */
public final class AttributeValues extends EncodedValues<AttributeHandle>
    implements AttributeHandleValueMap {
  public AttributeValues() {}

  public AttributeValues(int capacity) {
    super(capacity);
  }
}
