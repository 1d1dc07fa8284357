package org.tactusrti.objectmodel.handle;

import hla.rti1516e.InteractionClassHandle;
import java.nio.ByteBuffer;

/** The handle of an interaction class. */
public record InteractionClassId(int value) implements InteractionClassHandle {

  @Override
  public int encodedLength() {
    return Integer.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putInt(offset, value);
  }
}
