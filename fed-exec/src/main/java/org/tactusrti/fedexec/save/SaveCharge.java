package org.tactusrti.fedexec.save;

import java.io.IOException;
import org.tactusrti.fedexec.state.FederationMemory;
import org.tactusrti.wire.MemoryBudget.Use;
import org.tactusrti.wire.piece.PieceMemory;

/**
 * Memory that a save or a restore holds until it ends: its second state, or its largest piece so
 * far. A restore reads each piece once before it is accepted, so it cannot run out of room for one
 * afterwards.
 */
final class SaveCharge implements PieceMemory, AutoCloseable {
  private final FederationMemory memory;
  private long held;

  SaveCharge(FederationMemory memory) {
    this.memory = memory;
  }

  @Override
  public void require(long bytes) throws IOException {
    if (!growTo(bytes)) {
      throw new IOException(memory.budget().refusal(Use.SAVES, bytes + " bytes of the save"));
    }
  }

  /** Holds at least this much if there is room, and says whether it does. */
  boolean growTo(long bytes) {
    if (bytes > held && memory.tryAddForSave(bytes - held)) {
      held = bytes;
    }
    return held >= bytes;
  }

  @Override
  public void close() {
    memory.releaseFromSave(held);
    held = 0;
  }
}
