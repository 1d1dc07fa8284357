package hla.rti1516e;

import java.io.Serializable;

public final class FederationExecutionInformation implements Serializable {
  public final String federationExecutionName;

  public final String logicalTimeImplementationName;

  public FederationExecutionInformation(String p0, String p1) {
    this.federationExecutionName = p0;
    this.logicalTimeImplementationName = p1;
  }

  public boolean equals(Object p0) {
    throw new UnsupportedOperationException();
  }

  public int hashCode() {
    throw new UnsupportedOperationException();
  }
}
