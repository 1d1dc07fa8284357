package org.tactusrti.objectmodel.handle;

import hla.rti1516e.FederateHandle;
import org.tactusrti.objectmodel.mom.HandleKind;

/** The handle of a joined federate. */
public record FederateId(int value) implements FederateHandle {

  @Override
  public int encodedLength() {
    return HandleKind.FEDERATE.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.FEDERATE.encode(value, buffer, offset);
  }
}
