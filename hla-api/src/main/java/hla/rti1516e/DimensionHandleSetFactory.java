package hla.rti1516e;

import java.io.Serializable;

public interface DimensionHandleSetFactory extends Serializable {
  DimensionHandleSet create();
}
