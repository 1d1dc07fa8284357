package org.tactusrti.objectmodel.handle;

import hla.rti1516e.ObjectClassHandle;
import java.nio.ByteBuffer;

/** The handle of an object class. */
public record ObjectClassId(int value) implements ObjectClassHandle {

  @Override
  public int encodedLength() {
    return Integer.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putInt(offset, value);
  }
}
