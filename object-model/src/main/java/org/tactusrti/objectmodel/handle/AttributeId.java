package org.tactusrti.objectmodel.handle;

import hla.rti1516e.AttributeHandle;
import java.nio.ByteBuffer;

/** The handle of an attribute. */
public record AttributeId(int value) implements AttributeHandle {

  @Override
  public int encodedLength() {
    return Integer.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putInt(offset, value);
  }
}
