package org.tactusrti.objectmodel.handle;

import hla.rti1516e.ObjectInstanceHandle;
import java.nio.ByteBuffer;

/** The handle of an object instance. */
public record ObjectInstanceId(long value) implements ObjectInstanceHandle {

  @Override
  public int encodedLength() {
    return Long.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putLong(offset, value);
  }
}
