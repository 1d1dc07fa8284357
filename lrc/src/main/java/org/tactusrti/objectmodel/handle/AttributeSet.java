package org.tactusrti.objectmodel.handle;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import java.util.LinkedHashSet;

/** Attribute handles, in insertion order. */
public final class AttributeSet extends LinkedHashSet<AttributeHandle>
    implements AttributeHandleSet {
  @Override
  public AttributeSet clone() {
    return (AttributeSet) super.clone();
  }
}
