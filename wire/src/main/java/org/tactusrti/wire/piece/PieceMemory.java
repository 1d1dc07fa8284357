package org.tactusrti.wire.piece;

import java.io.IOException;

/** The memory of the process that is about to hold a large piece. */
@FunctionalInterface
public interface PieceMemory {
  /**
   * Asks for room for one piece, which takes the place of the one before it.
   *
   * @throws IOException if there is none, with the limit and the remedy
   */
  void require(long bytes) throws IOException;
}
