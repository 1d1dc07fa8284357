package org.tactusrti.objectmodel.handle;

import hla.rti1516e.ObjectInstanceHandle;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.mom.HandleKind;
import org.tactusrti.routing.HandleHash;

/** The handle of an object instance: its registrar's number in the high half, then a serial. */
public record ObjectInstanceId(long value) implements ObjectInstanceHandle {

  @Override
  public int encodedLength() {
    return HandleKind.OBJECT_INSTANCE.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.OBJECT_INSTANCE.encode(value, buffer, offset);
  }

  @Override
  public int hashCode() {
    return HandleHash.of(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectInstanceId that && value == that.value;
  }
}
