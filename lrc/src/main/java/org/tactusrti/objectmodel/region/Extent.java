package org.tactusrti.objectmodel.region;

import java.io.Serializable;

/**
 * The serial form in which an earlier release wrote the ranges of a conveyed region. Only
 * deserialization makes one, and replaces it at once.
 */
final class Extent implements Serializable {
  private static final long serialVersionUID = 1425578419873150536L;

  private final long[] words;

  Extent(long[] words) {
    this.words = words;
  }

  private Object readResolve() {
    return org.tactusrti.routing.region.Extent.of(words);
  }
}
