package org.tactusrti.objectmodel.handle;

import hla.rti1516e.TransportationTypeHandle;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.mom.HandleKind;

/** The handle of a transportation type. */
public record TransportationId(int value) implements TransportationTypeHandle {
  public static final TransportationId RELIABLE = new TransportationId(1);
  public static final TransportationId BEST_EFFORT = new TransportationId(2);

  @Override
  public int encodedLength() {
    return HandleKind.TRANSPORTATION.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.TRANSPORTATION.encode(value, buffer, offset);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TransportationId that && value == that.value;
  }

  @Override
  public int hashCode() {
    return value;
  }
}
