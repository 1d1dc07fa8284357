package org.tactusrti.objectmodel.handle;

import hla.rti1516e.ParameterHandle;
import java.nio.ByteBuffer;

/** The handle of a parameter. */
public record ParameterId(int value) implements ParameterHandle {

  @Override
  public int encodedLength() {
    return Integer.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putInt(offset, value);
  }
}
