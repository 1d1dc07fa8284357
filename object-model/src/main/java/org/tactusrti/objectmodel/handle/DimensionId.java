package org.tactusrti.objectmodel.handle;

import hla.rti1516e.DimensionHandle;
import java.nio.ByteBuffer;

/** The handle of a dimension. */
public record DimensionId(int value) implements DimensionHandle {

  @Override
  public int encodedLength() {
    return Integer.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putInt(offset, value);
  }
}
