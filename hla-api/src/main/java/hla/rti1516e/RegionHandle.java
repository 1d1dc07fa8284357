package hla.rti1516e;

import java.io.Serializable;

public interface RegionHandle extends Serializable {
  boolean equals(Object p0);

  int hashCode();

  String toString();
}
