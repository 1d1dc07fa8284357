package hla.rti1516e;

import java.io.Serializable;

public interface FederateHandleSetFactory extends Serializable {
  FederateHandleSet create();
}
