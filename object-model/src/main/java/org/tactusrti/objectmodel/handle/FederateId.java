package org.tactusrti.objectmodel.handle;

import hla.rti1516e.FederateHandle;
import java.nio.ByteBuffer;

/** The handle of a joined federate. */
public record FederateId(int value) implements FederateHandle {

  @Override
  public int encodedLength() {
    return Integer.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putInt(offset, value);
  }
}
