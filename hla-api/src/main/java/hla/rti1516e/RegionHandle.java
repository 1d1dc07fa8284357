package hla.rti1516e;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Stands for a region, within one federate. */
public interface RegionHandle extends Serializable {
  @Override
  boolean equals(@Nullable Object other);

  @Override
  int hashCode();

  @Override
  String toString();
}
