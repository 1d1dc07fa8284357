package org.tactusrti.objectmodel.handle;

import hla.rti1516e.TransportationTypeHandle;
import java.nio.ByteBuffer;

/** The handle of a transportation type. */
public record TransportationId(int value) implements TransportationTypeHandle {
  public static final TransportationId RELIABLE = new TransportationId(1);
  public static final TransportationId BEST_EFFORT = new TransportationId(2);

  @Override
  public int encodedLength() {
    return Integer.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putInt(offset, value);
  }
}
