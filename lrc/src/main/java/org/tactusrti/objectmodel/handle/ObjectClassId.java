package org.tactusrti.objectmodel.handle;

import hla.rti1516e.ObjectClassHandle;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.mom.HandleKind;

/** The handle of an object class. */
public record ObjectClassId(int value) implements ObjectClassHandle {

  @Override
  public int encodedLength() {
    return HandleKind.OBJECT_CLASS.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.OBJECT_CLASS.encode(value, buffer, offset);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectClassId that && value == that.value;
  }

  @Override
  public int hashCode() {
    return value;
  }
}
