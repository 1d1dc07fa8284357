package hla.rti1516e;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Stands for one timestamped message, so that it can be retracted. */
public interface MessageRetractionHandle extends Serializable {
  @Override
  boolean equals(@Nullable Object other);

  @Override
  int hashCode();

  @Override
  String toString();
}
