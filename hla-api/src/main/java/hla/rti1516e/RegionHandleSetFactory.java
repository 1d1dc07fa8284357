package hla.rti1516e;

import java.io.Serializable;

/** Makes empty sets of region handles. */
public interface RegionHandleSetFactory extends Serializable {
  RegionHandleSet create();
}
