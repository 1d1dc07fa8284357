package org.tactusrti.lrccore.object;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.declaration.OrderAndTransport;

/** What a federate has set, asked for or been told about one attribute of one object. */
public final class AttributeState {
  /** Its part in a transfer of ownership. Saves hold these names. */
  public enum Negotiation {
    NONE,
    DIVESTING,
    /** Divesting, and asked to confirm. */
    CONFIRMING,
    /** Acquiring if available. */
    WILLING,
    ACQUIRING,
    CANCELLING;

    public boolean isDivestiture() {
      return this == DIVESTING || this == CONFIRMING;
    }

    public boolean isAcquisition() {
      return this != NONE && !isDivestiture();
    }
  }

  public final OrderAndTransport delivery = new OrderAndTransport();
  public Negotiation negotiation = Negotiation.NONE;

  /** The numbers of its update regions. */
  public Set<Integer> regions = Set.of();

  /** The clock's reading at its last reflection under a reduced rate. */
  @Nullable Long reflectedAt;
}
