package org.tactusrti.devs.realtime;

/** Runs the pieces of activities. A piece is started only when a worker is free. */
interface Workers {
  void start(ActivityPiece piece);

  /**
   * Asks a piece to give way to an input. The piece has done so once it has {@link
   * ActivityPiece#end ended}.
   */
  void interrupt(ActivityPiece piece);

  /** Interrupts all workers, and says whether they have stopped. */
  boolean close();
}
