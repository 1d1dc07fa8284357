package org.tactusrti.objectmodel.handle;

import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;

/** The encoded parameters of one interaction, in insertion order. */
public final class ParameterValues extends EncodedValues<ParameterHandle>
    implements ParameterHandleValueMap {
  public ParameterValues() {}

  public ParameterValues(int capacity) {
    super(capacity);
  }
}
