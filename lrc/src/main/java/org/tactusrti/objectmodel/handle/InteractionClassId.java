package org.tactusrti.objectmodel.handle;

import hla.rti1516e.InteractionClassHandle;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.mom.HandleKind;

/** The handle of an interaction class. */
public record InteractionClassId(int value) implements InteractionClassHandle {

  @Override
  public int encodedLength() {
    return HandleKind.INTERACTION_CLASS.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.INTERACTION_CLASS.encode(value, buffer, offset);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InteractionClassId that && value == that.value;
  }

  @Override
  public int hashCode() {
    return value;
  }
}
