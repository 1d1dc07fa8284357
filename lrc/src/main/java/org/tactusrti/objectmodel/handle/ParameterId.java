package org.tactusrti.objectmodel.handle;

import hla.rti1516e.ParameterHandle;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.mom.HandleKind;

/** The handle of a parameter. */
public record ParameterId(int value) implements ParameterHandle {

  @Override
  public int encodedLength() {
    return HandleKind.PARAMETER.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.PARAMETER.encode(value, buffer, offset);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParameterId that && value == that.value;
  }

  @Override
  public int hashCode() {
    return value;
  }
}
