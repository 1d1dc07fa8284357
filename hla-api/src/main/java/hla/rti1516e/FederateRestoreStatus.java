package hla.rti1516e;

import java.io.Serializable;

public final class FederateRestoreStatus implements Serializable {
  public final FederateHandle postRestoreHandle;

  public final FederateHandle preRestoreHandle;

  public final RestoreStatus status;

  public FederateRestoreStatus(FederateHandle p0, FederateHandle p1, RestoreStatus p2) {
    this.postRestoreHandle = p0;
    this.preRestoreHandle = p1;
    this.status = p2;
  }
}
