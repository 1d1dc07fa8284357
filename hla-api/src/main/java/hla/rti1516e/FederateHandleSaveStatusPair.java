package hla.rti1516e;

import java.io.Serializable;

public final class FederateHandleSaveStatusPair implements Serializable {
  public final FederateHandle handle;

  public final SaveStatus status;

  public FederateHandleSaveStatusPair(FederateHandle p0, SaveStatus p1) {
    this.handle = p0;
    this.status = p1;
  }
}
