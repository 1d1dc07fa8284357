package org.tactusrti.galt;

import org.jspecify.annotations.Nullable;

/** The messages of one sender and one colour: an index of a vector counter. */
record Batch(int sender, int colour) {
  /** A record's own hash code would be the same for a batch of each sender. */
  @Override
  public int hashCode() {
    return sender * 0x9e3779b9 + colour;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Batch batch && sender == batch.sender && colour == batch.colour;
  }
}
