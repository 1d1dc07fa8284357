package org.tactusrti.objectmodel.handle;

import hla.rti1516e.DimensionHandle;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.mom.HandleKind;

/** The handle of a dimension. */
public record DimensionId(int value) implements DimensionHandle {

  @Override
  public int encodedLength() {
    return HandleKind.DIMENSION.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.DIMENSION.encode(value, buffer, offset);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DimensionId that && value == that.value;
  }

  @Override
  public int hashCode() {
    return value;
  }
}
