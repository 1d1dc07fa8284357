package hla.rti1516e;

import java.io.Serializable;

public interface RegionHandleSetFactory extends Serializable {
  RegionHandleSet create();
}
