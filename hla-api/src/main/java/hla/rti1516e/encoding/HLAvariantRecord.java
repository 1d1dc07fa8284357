package hla.rti1516e.encoding;

import org.jspecify.annotations.Nullable;

/** A discriminant, followed by the alternative that its value selects, if there is one. */
public interface HLAvariantRecord<T extends DataElement> extends DataElement {
  /** The alternative that the discriminant selects, or null if it selects none. */
  @Nullable DataElement getValue();

  T getDiscriminant();

  /** Chooses which alternative is encoded. */
  void setDiscriminant(T discriminant);

  /** Declares the alternative for one value of the discriminant; null means that it has none. */
  void setVariant(T discriminant, @Nullable DataElement alternative);
}
